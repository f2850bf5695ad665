import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createHost, locked, testingSuite } from './support/hosts.ts';

const host = createHost('jest');
const manual = readFileSync('docs/testing.md', 'utf8');
let written = [];

/** Replaces the host's config files with those in one section of the manual. Each sample's first line names its file. */
function followManual(heading, edit = (code) => code) {
  for (const file of written) rmSync(file);
  const section = manual.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  written = [...section.matchAll(/^```js\n\/\/ (\S+)\n([^]*?)^```/gm)].map(([, name, code]) => {
    writeFileSync(join(host.dir, name), edit(code));
    return join(host.dir, name);
  });
}

async function runJest(file = 'jest.test', ...args) {
  const { numPassedTests, numFailedTests } = JSON.parse(await host.exec('jest', '--json', file, ...args));
  return { numPassedTests, numFailedTests };
}

beforeAll(async () => {
  await host.install([
    'jest@30',
    'jest-environment-jsdom@30',
    `@happy-dom/jest-environment@${locked('happy-dom')[0].split('@')[1]}`,
    '@babel/preset-env@7',
    '@babel/preset-react@7',
    '@babel/preset-typescript@7',
    ...locked('next', 'react', 'react-dom', 'react-hook-form', 'swr'),
    ...locked('@testing-library/react', '@testing-library/dom'),
  ]);
  // next/jest refuses a project that has no pages.
  mkdirSync(join(host.dir, 'app'));
});

test.each([
  ['Jest with Babel', 'transformIgnorePatterns'],
  ['Jest with Next', 'transpilePackages'],
])("the manual's recipe for %s works, and needs its %s", async (heading, setting) => {
  followManual(heading);
  expect(await runJest()).toEqual({ numPassedTests: 3, numFailedTests: 0 });

  followManual(heading, (code) => code.replace(new RegExp(`${setting}: \\[.*\\],?`), ''));
  await expect(runJest()).rejects.toThrow(/Must use import to load ES Module|Cannot use import statement/);
});

test.each(['jsdom', '@happy-dom/jest-environment'])(
  'cuelight/testing works under %s',
  async (environment) => {
    followManual('Jest with Babel');
    const suite = testingSuite().replace(/^import .* from 'vitest';$/m, 'const vi = jest;');
    writeFileSync(join(host.dir, 'testing.test.jsx'), suite);
    const { numPassedTests, numFailedTests } = await runJest('testing.test', '--env', environment);
    expect(numFailedTests).toBe(0);
    expect(numPassedTests).toBeGreaterThan(40);
  },
);
