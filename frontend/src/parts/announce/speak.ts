import { isInstant, onReset } from '../../base/environment/testHooks.ts';
import { createLayer } from '../../base/layers/createLayer.ts';
import { followModals } from '../../base/layers/followModals.ts';
import { startTimeout, type TimeoutHandle } from '../../base/time/timeouts.ts';
import { createBatchWriter, type Line } from './createBatchWriter.ts';
import { BETWEEN_LINES_MS, createLiveRegions, NOTICE_MS } from './liveRegions.ts';

/** More lines than this are a flood, which is spoken at once so that it builds no queue. */
const FLOOD_LENGTH = 10;

/**
 * Makes the function that speaks a line, from a layer of its own that follows the modals. The first line waits a moment,
 * since the code that announces something often opens or closes a modal too, which moves the layer.
 */
function createSpeaker(): (line: Line) => () => void {
  const layer = createLayer();
  // Out of the flow, so that it is no item of a grid or a flex box, even in a page without our stylesheet.
  layer.style.position = 'fixed';
  const regions = createLiveRegions(layer);
  const writeBatch = createBatchWriter(regions);
  let waiting: Line[] = [];
  let timeout: TimeoutHandle | undefined;
  let stopFollowing: (() => void) | undefined;

  function speakIn(delay: number): void {
    clearTimeout(timeout);
    timeout = startTimeout(speakNext, delay);
  }

  function speakNext(): void {
    timeout = undefined;
    if (waiting.length === 0) return;
    waiting.sort((a, b) => Number(b.isUrgent) - Number(a.isUrgent));
    writeBatch(waiting.splice(0, waiting.length > FLOOD_LENGTH ? Infinity : 1));
    speakIn(BETWEEN_LINES_MS);
  }

  function beforeMove(): void {
    regions.clear();
    if (timeout !== undefined) speakIn(NOTICE_MS);
  }

  if (process.env.NODE_ENV !== 'production') {
    onReset(() => {
      clearTimeout(timeout);
      timeout = undefined;
      waiting.length = 0;
      regions.clear();
      stopFollowing?.();
      stopFollowing = undefined;
    });
  }

  return (line) => {
    // This is the first line, or an app's test has emptied the body.
    if (!layer.isConnected) {
      stopFollowing?.();
      stopFollowing = followModals(layer, { beforeMove });
    }
    if (process.env.NODE_ENV !== 'production' && isInstant()) {
      writeBatch([line]);
    } else {
      if (timeout === undefined) speakIn(NOTICE_MS);
      waiting.push(line);
    }
    return () => (waiting = waiting.filter((other) => other !== line));
  };
}

let speaker: ReturnType<typeof createSpeaker> | undefined;

/** Speaks a line in its turn. The returned function takes it back, if it has yet to be spoken. */
export const speak = (line: Line): (() => void) => (speaker ??= createSpeaker())(line);
