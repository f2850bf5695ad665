import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { brokenLinks, pagesIn } from '../../scripts/manual.ts';
import { createHost, locked, run } from './support/hosts.ts';

const host = createHost('git');

test('publint and attw accept the tarball', async () => {
  expect(await run('.', 'npx', 'publint', '--strict', inject('tarball'))).toContain('All good');
  expect(
    await run(
      '.',
      'npx',
      'attw',
      inject('tarball'),
      '--profile',
      'esm-only',
      '--exclude-entrypoints',
      'styles.css',
      'shadcn.css',
    ),
  ).toContain('cuelight/form');
});

test('the tarball holds the whole manual, and every link in it leads somewhere', async () => {
  await run(host.dir, 'tar', '-xzf', inject('tarball'));
  const unpacked = join(host.dir, 'package');
  expect(pagesIn(unpacked)).toEqual(pagesIn('.'));
  // The README's picture is left out, because it weighs more than all the rest.
  expect(brokenLinks(unpacked)).toEqual(['README.md: docs/demo.webp']);
});

test('it installs from a git URL, built', async () => {
  await host.install(locked('react', 'react-dom'), `git+${pathToFileURL(process.cwd())}`);
  const script = `import { toast } from 'cuelight'; import { existsSync } from 'node:fs';
    console.log(typeof toast.promise, existsSync(new URL(import.meta.resolve('cuelight/styles.css'))));`;
  expect(await run(host.dir, process.execPath, '--input-type=module', '-e', script)).toBe('function true\n');
}, 600_000);
