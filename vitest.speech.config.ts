import { defineConfig } from 'vitest/config';

/** What Orca says as keys are pressed in Chromium. */
export default defineConfig({
  test: {
    include: ['frontend/tests/speech/*.test.ts'],
    // Orca will not start twice.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
