import { createRequire } from 'node:module';
import { setImmediate as nextTask } from 'node:timers/promises';
// It keeps the timers that it finds as it loads, which must be the real ones.
import 'happy-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { builtinEnvironments } from 'vitest/runtime';

// Each test is the whole life of an app's test file: Vitest's own set-up of a page, a test, and its own teardown.

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  const isOurs = (symbol) => symbol.description.startsWith('cuelight.');
  for (const symbol of Object.getOwnPropertySymbols(globalThis).filter(isOurs)) delete globalThis[symbol];
});

/** Vitest would keep sonner, and with it the `<Toaster>` of each page before. */
function forgetModules() {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('sonner')];
  vi.resetModules();
  vi.doMock('sonner', () => require('sonner'));
}

const ENDINGS = {
  nothing: () => {},
  'an unmount': (app) => app.unmount(),
  'a reset': (_app, testing) => testing.resetFeedback(),
};

describe.each(['jsdom', 'happy-dom'])(
  'under %s, no timer or promise throws once the page is gone',
  (name) => {
    // By 500 ms toasts have been drawn, one has just left, and another is leaving.
    const cases = Object.keys(ENDINGS).flatMap((ending) => [0, 500].map((ms) => [ending, ms]));

    test.each(cases)('if a file ends with %s, after %i ms', async (ending, ms) => {
      const logged = vi.fn();
      vi.spyOn(console, 'error').mockImplementation(logged);
      vi.spyOn(console, 'warn').mockImplementation(logged);
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
      const page = await builtinEnvironments[name].setup(globalThis, {});
      forgetModules();
      const { startBusyApp } = await import('./busyApp.fixture.tsx');
      const testing = await import('cuelight/testing');
      const app = await startBusyApp(() => {});

      for (let passed = 0; passed < ms; passed += 20) {
        await vi.advanceTimersByTimeAsync(20);
        await nextTask();
      }
      // sonner adds an item in a timer of no length, which is over before a runner has reported its last test.
      await vi.advanceTimersByTimeAsync(1);
      ENDINGS[ending](app, testing);
      // React finishes its own work meanwhile too.
      for (let task = 0; task < 5; task++) await nextTask();
      expect(vi.getTimerCount()).toBeGreaterThan(0);

      logged.mockClear();
      await page.teardown(globalThis);
      expect(globalThis.document).toBeUndefined();
      app.settle();
      // A timer that throws rejects this, and an unhandled rejection fails the run.
      await vi.advanceTimersByTimeAsync(60_000);
      await nextTask();
      expect(logged.mock.calls).toEqual([]);
    });
  },
);
