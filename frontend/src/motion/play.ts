import { animate } from 'framer-motion/dom/mini';
import type { TimeoutHandle } from '../shared/timeouts.ts';
import { isMotionReduced, subscribeToMotion } from './preference.ts';
import { defaultTransition, type MotionVariant, type Pose } from './variants.ts';

/** From and to, by CSS property. Only properties that the compositor can animate belong here. */
export type Keyframes = Partial<Record<'opacity' | 'transform' | 'translate', [string, string]>>;

/** How to play. Times are seconds. */
export interface PlayOptions {
  duration?: number;
  delay?: number;
  /** Rests on the last frame this long, so that a staggered group ends, and is laid out again, only once. */
  rest?: number;
  /** Keeps the last frame until stopped, as an exit must until its element is removed. */
  hold?: boolean;
  onDone?: () => void;
}

/** An animation starts with the next frame, which on a busy page comes later than a timer's start. */
const GRACE_MS = 120;
const MAX_EXTENSIONS = 3;

/** Whether an animation would be seen. Under jsdom, in a hidden tab or with reduced motion, it is skipped. */
export const canAnimate = (): boolean =>
  !isMotionReduced() && !document.hidden && !!(document.body.animate as unknown);

const transformOf = ({ x = 0, y = 0, scale = 1 }: Pose): string => `translate(${x}px,${y}px) scale(${scale})`;

/** A variant's entry or exit as keyframes. Given an element, they start from wherever it is now. */
export function keyframesOf(variant: MotionVariant, entering: boolean, interrupted?: Element): Keyframes {
  const [from, to] = entering ? [variant.initial, variant.animate] : [variant.animate, variant.exit];
  const now = interrupted && getComputedStyle(interrupted);
  const keyframes: Keyframes = { opacity: [now?.opacity ?? `${from.opacity}`, `${to.opacity}`] };
  if (transformOf(from) !== transformOf(to))
    keyframes.transform = [now?.transform ?? transformOf(from), transformOf(to)];
  return keyframes;
}

/** Plays keyframes and leaves no style behind. `onDone` always comes, unless the returned stop is called first. */
export function play(element: HTMLElement, keyframes: Keyframes, options: PlayOptions = {}): () => void {
  const { duration = defaultTransition.duration, delay = 0, rest = 0, hold, onDone } = options;
  if (!(duration > 0 && duration < Infinity && canAnimate())) {
    onDone?.();
    return () => {};
  }

  const names = Object.keys(keyframes) as (keyof Keyframes)[];
  const totalMs = (delay + duration + rest) * 1000;
  let timeout: TimeoutHandle | undefined;
  let extensions = 0;

  function end(keepLastFrame?: boolean): void {
    clearTimeout(timeout);
    timeout = undefined;
    unsubscribe();
    controls.cancel();
    for (const name of names) element.style[name] = keepLastFrame ? keyframes[name]![1] : '';
  }

  function finish(): void {
    if (!timeout) return;
    end(hold);
    onDone?.();
  }

  function finishIfOverdue(): void {
    const stillPlaying = !document.hidden && controls.state === 'running' && extensions++ < MAX_EXTENSIONS;
    if (stillPlaying) timeout = setTimeout(finishIfOverdue, totalMs);
    else finish();
  }

  const held = Object.fromEntries(names.map((name) => [name, [...keyframes[name]!, keyframes[name]![1]]]));
  const controls = animate(element, rest ? held : keyframes, {
    delay,
    duration: duration + rest,
    times: rest ? [0, duration / (duration + rest), 1] : undefined,
    // In a list, the curve applies to each step instead of to the whole.
    ease: [defaultTransition.ease],
    onComplete: finish,
  });
  const unsubscribe = subscribeToMotion(() => isMotionReduced() && finish());
  timeout = setTimeout(finishIfOverdue, totalMs + GRACE_MS);
  return () => end();
}
