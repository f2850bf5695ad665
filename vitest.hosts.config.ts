import { defineConfig } from 'vitest/config';

/** Tests that install the packed package into apps of their own, and so need the npm registry. */
export default defineConfig({
  test: {
    include: ['frontend/hosts/*.test.ts'],
    globalSetup: ['frontend/hosts/support/packOnce.ts'],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 5000, interval: 20 } },
  },
});
