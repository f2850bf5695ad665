import { createLayer, followModals } from '../layers/followModals.ts';
import type { TimeoutHandle } from '../timeouts.ts';
import { createLiveRegions, type Line } from './liveRegions.ts';

/** A screen reader needs this long to notice live regions that have just entered the page, or moved in it. */
const NOTICE_MS = 150;

/**
 * Makes the function that speaks a line, from a layer of its own that follows the modals. Every line waits a moment,
 * since the code that announces something often opens or closes a modal too, which moves the layer.
 */
export function createSpeaker(): (line: Line) => void {
  const layer = createLayer();
  // Out of the flow, so that it is no item of a grid or a flex box, even in a page without our stylesheet.
  layer.style.position = 'fixed';
  const regions = createLiveRegions(layer);
  let waiting: Line[] = [];
  let timeout: TimeoutHandle | undefined;
  let stopFollowing: (() => void) | undefined;

  function speakSoon(): void {
    clearTimeout(timeout);
    timeout = setTimeout(() => {
      regions.speak(waiting);
      waiting = [];
    }, NOTICE_MS);
  }

  function beforeMove(): void {
    regions.clear();
    if (waiting.length > 0) speakSoon();
  }

  return (line) => {
    // This is the first line, or an app's test has emptied the body.
    if (!layer.isConnected) {
      stopFollowing?.();
      stopFollowing = followModals(layer, { beforeMove });
    }
    if (waiting.length === 0) speakSoon();
    waiting.push(line);
  };
}
