import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { createHost, locked, testingSuite } from './support/hosts.ts';
import { walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();
const host = createHost('react18');

beforeAll(() =>
  host.install([
    'react@18.3.1',
    'react-dom@18.3.1',
    '@types/react@18',
    '@types/react-dom@18',
    ...locked('vite', 'vitest', 'jsdom', 'typescript', '@testing-library/react', '@testing-library/dom'),
    // The oldest that the manual names. The Jest host has the newest.
    'happy-dom@17',
  ]),
);

test('no optional peer is installed', () => {
  expect(
    ['next', 'react-router', 'swr', 'react-hook-form', 'tailwindcss', 'axios'].filter((name) =>
      existsSync(`${host.dir}/node_modules/${name}`),
    ),
  ).toEqual([]);
});

test("it is fully styled under a same-origin policy, which reports only sonner's injected style", async () => {
  const url = await host.serve({ 'Content-Security-Policy': "default-src 'self'" });
  const { page, problems } = await openPage();
  await page.goto(url);
  await walkShowcase(page);
  // One for sonner's empty element and one for its text, both at import.
  expect(problems).toEqual(Array(2).fill(expect.stringMatching(/inline style.*Content Security Policy/)));
  expect(await page.locator('style').allTextContents()).toEqual([
    expect.stringMatching(/^\[data-sonner-toaster\]/),
  ]);
});

test("a user's own Vitest tests pass under jsdom with no polyfill", async () => {
  expect(await host.exec('vitest', 'run', '--globals')).toContain('2 passed');
});

test('they pass under happy-dom too, and those of cuelight/testing pass under both', async () => {
  const userTests = readFileSync(`${host.dir}/user.test.tsx`, 'utf8');
  writeFileSync(`${host.dir}/more.user.test.tsx`, userTests.replace('jsdom', 'happy-dom'));
  for (const name of ['jsdom', 'happy-dom']) {
    writeFileSync(`${host.dir}/more.${name}.test.jsx`, `// @vitest-environment ${name}\n${testingSuite()}`);
  }
  expect(await host.exec('vitest', 'run', '--globals', 'more.')).toContain('Test Files  3 passed (3)');
});

test("the manual's set-up and its tests work as they are written", async () => {
  mkdirSync(`${host.dir}/manual`);
  const samples = readFileSync('docs/testing.md', 'utf8').matchAll(/^```tsx?\n\/\/ (\S+)\n([^]*?)^```/gm);
  for (const [, name, code] of samples) writeFileSync(`${host.dir}/manual/${name}`, code);
  expect(await host.exec('vitest', 'run', '--root', 'manual')).toContain('Test Files  3 passed (3)');
});

test('the declarations check, and infer types', async () => {
  expect(await host.exec('tsc')).toBe('');
});
