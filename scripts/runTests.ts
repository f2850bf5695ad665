import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.ts';

try {
  ensureChromium();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1);
