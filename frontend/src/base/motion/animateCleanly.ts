import type { Easing } from 'framer-motion';
import { NativeAnimation } from 'framer-motion/dom';
import type { Keyframes } from './keyframes.ts';

/** When and how keyframes play. Times are seconds. */
export interface Timing {
  duration: number;
  /** How long to wait on the first frame. */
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

/**
 * Plays keyframes with framer-motion, and leaves the element's inline style as the app set it. `NativeAnimation` is what
 * its small `animate` runs on. That function adds selectors, default units and group controls, which we never use.
 */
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

  // The wait is part of the keyframes. A real delay wakes the main thread as it ends, once for each row of a stagger.
  const total = delay + duration + rest;
  const hasPauses = total > duration;

  function onPropertyComplete(): void {
    const lastFrameWrite = styleWrites.takeRecords().at(-1);
    if (lastFrameWrite) element.style.cssText = lastFrameWrite.oldValue ?? '';
    onComplete();
  }

  const animations = Object.entries(keyframes).map(
    ([name, [from, to]]) =>
      new NativeAnimation({
        element,
        name,
        // Each value twice over, so that it stands still before it moves and after.
        keyframes: hasPauses ? [from, from, to, to] : [from, to],
        times: hasPauses ? [0, delay / total, (delay + duration) / total, 1] : undefined,
        duration: total * 1000,
        // A curve in a list applies to each step. A lone curve would be stretched over the pauses as well.
        ease: [ease],
        onComplete: onPropertyComplete,
      }),
  );

  return {
    isPlaying: () => animations.some(({ state }) => state === 'running'),
    cancel() {
      styleWrites.disconnect();
      for (const animation of animations) animation.cancel();
    },
  };
}
