import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import config from '../../vite.config.ts';

const dir = mkdtempSync(join(tmpdir(), 'cuelight-fingerprint-'));
afterAll(() => rmSync(dir, { recursive: true }));

/** Builds a library of two files with the package's own plugin, and gives the name that it ends up with. */
async function nameOfBuild(store, name = '1.0.0+__UNBUILT__') {
  writeFileSync(join(dir, 'store.js'), store);
  writeFileSync(join(dir, 'name.js'), `export const BUILD = '${name}';`);
  await build({
    configFile: false,
    root: dir,
    logLevel: 'silent',
    plugins: config.plugins.flat().filter((plugin) => plugin.name === 'cuelight:fingerprint'),
    build: {
      lib: { entry: ['name.js', 'store.js'], formats: ['es'], fileName: (_, entry) => `${entry}.js` },
    },
  });
  return /1\.0\.0\+\w+/.exec(readFileSync(join(dir, 'dist/name.js'), 'utf8'))[0];
}

test('the same code gets the same name, and a change in any file gets another under the same version', async () => {
  const first = await nameOfBuild('export const store = { toasts: [] };');
  expect(first).toMatch(/\+[\da-f]{10}$/);
  expect(await nameOfBuild('export const store = { toasts: [] };')).toBe(first);
  expect(await nameOfBuild('export const store = { toasts: new Map() };')).not.toBe(first);
});

test('a build that has nowhere to put its fingerprint fails', async () => {
  await expect(nameOfBuild('export const store = {};', '1.0.0')).rejects.toThrow('no __UNBUILT__');
});
