import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright';
import type {} from './pages/harness.ts';

const GIVE_UP_MS = 15_000;
/** Longer than any library's entry animation, so that each is paid for whole. */
const TAIL_MS = 700;
/** A new page keeps the browser's other processes busy for a while, and the work would be billed for waiting on them. */
const SETTLE_MS = 1000;

/** A fresh page of the benchmark. */
export interface BenchPage {
  page: Page;
  cdp: CDPSession;
  metrics: () => Promise<Record<string, number>>;
  /** Does a piece of work, and waits until its result is on screen. Gives the metrics from before the last check. */
  perform: (work: string) => Promise<Record<string, number>>;
}

/** Opens a page in a process of its own, for the length of one job. */
export async function withPage<Result>(
  browser: Browser,
  url: string,
  job: (bench: BenchPage) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  try {
    const page = await context.newPage();
    await page.goto(url);
    const cdp = await context.newCDPSession(page);
    await cdp.send('Performance.enable');

    // Through the protocol, because Playwright's first `evaluate` would bill its own set-up to the page.
    const call = async (expression: string): Promise<unknown> => {
      const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(`${url}: ${result.description}`);
      return result.value;
    };
    const metrics: BenchPage['metrics'] = async () =>
      Object.fromEntries(
        (await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
      );

    async function perform(work: string): Promise<Record<string, number>> {
      await call(`works[${JSON.stringify(work)}].run()`);
      for (;;) {
        await sleep(TAIL_MS);
        // Timers queue behind whatever work is still owed.
        await call('new Promise((done) => setTimeout(() => requestAnimationFrame(() => setTimeout(done))))');
        const after = await metrics();
        if (await call(`works[${JSON.stringify(work)}].isShown()`)) return after;
      }
    }

    return await job({ page, cdp, metrics, perform });
  } finally {
    await context.close();
  }
}

/** Milliseconds of main-thread time for one piece of work, or Infinity if it is not on screen within 15 s. */
export function measureWork(browser: Browser, url: string, work: string): Promise<number> {
  return withPage(browser, url, async ({ cdp, metrics, perform }) => {
    await cdp.send('Runtime.evaluate', { expression: `works[${JSON.stringify(work)}].prepare?.()` });
    await sleep(SETTLE_MS);
    const before = await metrics();
    const after = await Promise.race([perform(work), sleep(GIVE_UP_MS, undefined, { ref: false })]);
    return after ? (after.TaskDuration! - before.TaskDuration!) * 1000 : Infinity;
  });
}

/** Milliseconds from the start of a piece of work until its promise resolves. */
export function measureWait(browser: Browser, url: string, work: string): Promise<number> {
  return withPage(browser, url, async ({ page }) => {
    await page.evaluate((name) => void window.works[name]!.prepare?.(), work);
    await sleep(SETTLE_MS);
    const wait = await page.evaluate(async (name) => {
      const start = performance.now();
      await window.works[name]!.run();
      return performance.now() - start;
    }, work);
    await page.waitForFunction((name) => window.works[name]!.isShown(), work);
    return wait;
  });
}
