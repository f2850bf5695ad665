import { defineConfig } from 'vitest/config';

/** One set of journeys in Chromium, Firefox and WebKit. */
export default defineConfig({
  test: {
    include: ['frontend/engines/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 10_000, interval: 50 } },
  },
});
