import type { Browser } from 'playwright';
import { withPage } from './measure.ts';

interface TraceEvent {
  name: string;
  ts: number;
  args: { snapshot?: string };
}

/** How many different pictures a trace shows on screen while the main thread is blocked. */
export function countFramesWhileBlocked(browser: Browser, url: string, work: string): Promise<number> {
  return withPage(browser, url, async ({ page, perform }) => {
    await browser.startTracing(page, { screenshots: true, categories: ['blink.user_timing'] });
    await perform(work);
    const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as {
      traceEvents: TraceEvent[];
    };
    const [start, end] = ['block-start', 'block-end'].map(
      (mark) => traceEvents.find(({ name }) => name === mark)!.ts,
    );
    const pictures = traceEvents.filter(({ name, ts }) => name === 'Screenshot' && ts > start! && ts < end!);
    return new Set(pictures.map(({ args }) => args.snapshot)).size;
  });
}
