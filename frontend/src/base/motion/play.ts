import { hasLayout } from '../environment/hasLayout.ts';
import { isInstant } from '../environment/testHooks.ts';
import { listen, stopAll } from '../events/listen.ts';
import { startTimeout } from '../time/timeouts.ts';
import { animateCleanly, type Timing } from './animateCleanly.ts';
import { easeOf } from './easeOf.ts';
import type { Keyframes } from './keyframes.ts';
import { isMotionReduced, subscribeToMotion } from './preference.ts';
import { defaultTransition } from './variants.ts';

/** How to play. The ease defaults to the element's `--cue-ease`. */
export interface PlayOptions extends Partial<Timing> {
  /** Keeps the last frame until stopped, as an exit must until its element is removed. */
  hold?: boolean;
  onDone?: () => void;
}

/** An animation starts with the next frame, which on a busy page comes well after a timer's start. */
const GRACE_MS = 120;
/** How many more times to wait for an animation that is late but still playing. */
const MAX_EXTENSIONS = 3;

/** Whether an animation would be seen in a document. With no layout, in a hidden tab or with reduced motion, it is not. */
export function canAnimate(page: Document = document): boolean {
  return !isMotionReduced() && !page.hidden && hasLayout() && !isInstant();
}

/** Writes the last frame to the inline style, and returns the function that puts back what was there. */
function holdLastFrame({ style }: HTMLElement, keyframes: Keyframes): () => void {
  const ownValues = new Map<string, string>();
  for (const [name, [, last]] of Object.entries(keyframes)) {
    ownValues.set(name, style.getPropertyValue(name));
    style.setProperty(name, last);
  }
  return () => ownValues.forEach((value, name) => style.setProperty(name, value));
}

/** Plays keyframes and leaves no style behind. `onDone` always comes, unless the returned stop is called first. */
export function play(element: HTMLElement, keyframes: Keyframes, options: PlayOptions = {}): () => void {
  const { duration = defaultTransition.duration, delay = 0, rest = 0, hold, onDone } = options;
  const takesTime = duration > 0 && duration < Infinity;
  if (!takesTime || !canAnimate(element.ownerDocument)) {
    onDone?.();
    return () => {};
  }

  const ease = options.ease ?? easeOf(element);
  const animation = animateCleanly(element, keyframes, { duration, delay, rest, ease }, finish);
  const unsubscribe = stopAll(
    subscribeToMotion(() => {
      if (isMotionReduced()) finish();
    }),
    // A page that prints itself as soon as it is drawn would otherwise print what is entering as blank.
    listen(element.ownerDocument.defaultView ?? undefined, 'beforeprint', finish),
  );
  // A tab that is hidden meanwhile sends no finish event, and nor does an animation that other code cancels.
  const totalMs = (delay + duration + rest) * 1000;
  let deadline = startTimeout(finishIfOverdue, totalMs + GRACE_MS);
  let extensionsLeft = MAX_EXTENSIONS;
  let releaseLastFrame: (() => void) | undefined;

  function stop(): void {
    clearTimeout(deadline);
    unsubscribe();
    animation.cancel();
    releaseLastFrame?.();
  }

  function finish(): void {
    stop();
    if (hold) releaseLastFrame = holdLastFrame(element, keyframes);
    onDone?.();
  }

  function finishIfOverdue(): void {
    const isOnlyLate = animation.isPlaying() && !element.ownerDocument.hidden;
    if (isOnlyLate && extensionsLeft > 0) {
      extensionsLeft -= 1;
      deadline = startTimeout(finishIfOverdue, totalMs);
    } else {
      finish();
    }
  }

  return stop;
}
