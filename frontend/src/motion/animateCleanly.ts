import type { Easing } from 'framer-motion';
import { animate } from 'framer-motion/dom/mini';
import type { Keyframes } from './keyframes.ts';

/** When and how keyframes play. Times are seconds. */
export interface Timing {
  duration: number;
  delay: number;
  /** How long to rest on the last frame. A staggered group uses it to end, and be laid out again, only once. */
  rest: number;
  ease: Easing;
}

/** An animation that has started. */
export interface RunningAnimation {
  isPlaying: () => boolean;
  cancel: () => void;
}

function withLastFrameRepeated(keyframes: Keyframes): Record<string, string[]> {
  return Object.fromEntries(Object.entries(keyframes).map(([name, [from, to]]) => [name, [from, to, to]]));
}

/** Runs framer-motion's `animate`, and leaves the element's inline style as the app set it. */
export function animateCleanly(
  element: HTMLElement,
  keyframes: Keyframes,
  { duration, delay, rest, ease }: Timing,
  onComplete: () => void,
): RunningAnimation {
  // Just before it reports the end, framer-motion writes the last frame over the inline style. The app may have
  // changed that style since the start, so only a record of the write can tell what to put back.
  const styleWrites = new MutationObserver(() => {});
  styleWrites.observe(element, { attributeFilter: ['style'], attributeOldValue: true });

  // The element goes in a list, because framer-motion does not recognise a lone one from another window.
  const controls = animate([element], rest > 0 ? withLastFrameRepeated(keyframes) : keyframes, {
    delay,
    duration: duration + rest,
    times: rest > 0 ? [0, duration / (duration + rest), 1] : undefined,
    // A curve in a list applies to each step. A lone curve would be stretched over the rest as well.
    ease: [ease],
    onComplete() {
      const lastFrameWrite = styleWrites.takeRecords().at(-1);
      if (lastFrameWrite) element.style.cssText = lastFrameWrite.oldValue ?? '';
      onComplete();
    },
  });

  return {
    isPlaying: () => controls.state === 'running',
    cancel() {
      styleWrites.disconnect();
      controls.cancel();
    },
  };
}
