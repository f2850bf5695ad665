import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.ts';

try {
  ensureChromium();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

/** What `npm test` runs when it is given no project. The others have commands of their own. */
const QUICK_PROJECTS = ['unit', 'jsdom', 'browser', 'stories'];

const given = process.argv.slice(2);
const namesProject = given.some((argument) => argument.startsWith('--project'));
const projects = namesProject ? [] : QUICK_PROJECTS.map((name) => `--project=${name}`);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...projects, ...given];
process.exit(spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1);
