import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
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

test('it installs from a git URL, built', async () => {
  await host.install(locked('react', 'react-dom'), `git+${pathToFileURL(process.cwd())}`);
  const script = `import { toast } from 'cuelight'; import { existsSync } from 'node:fs';
    console.log(typeof toast.promise, existsSync(new URL(import.meta.resolve('cuelight/styles.css'))));`;
  expect(await run(host.dir, process.execPath, '--input-type=module', '-e', script)).toBe('function true\n');
}, 600_000);
