import type { Browser } from 'playwright';
import { withPage } from './measure.ts';

/** What a page holds after garbage collection. */
export interface Footprint {
  heapKB: number;
  nodes: number;
  listeners: number;
}

/** The page's footprint after a warm-up, and again after all its cycles of showing and closing. */
export function measureCycles(browser: Browser, url: string): Promise<Footprint[]> {
  return withPage(browser, url, async ({ cdp, metrics, perform }) => {
    const footprints: Footprint[] = [];
    for (const work of ['warm-up', 'cycles']) {
      await perform(work);
      // The second pass frees DOM nodes that the first cut loose.
      for (let pass = 0; pass < 2; pass++) await cdp.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes, JSEventListeners } = await metrics();
      footprints.push({
        heapKB: Math.round(JSHeapUsedSize! / 1000),
        nodes: Nodes!,
        listeners: JSEventListeners!,
      });
    }
    return footprints;
  });
}
