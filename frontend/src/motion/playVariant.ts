import { keyframesOf, play, type PlayOptions } from './play.ts';
import type { MotionVariant } from './variants.ts';

const playing = /* @__PURE__ */ new WeakMap<Element, () => void>();

/** Stops an element's entry or exit, and puts it at rest. */
export function stopVariant(element: Element): void {
  playing.get(element)?.();
  playing.delete(element);
}

/**
 * Plays an element's entry or exit; every animated part goes through here. One that interrupts the other turns round
 * from where the element is. A leaving element is inert.
 */
export function playVariant(
  element: HTMLElement,
  variant: MotionVariant,
  entering: boolean,
  { onDone, ...timing }: Omit<PlayOptions, 'hold'> = {},
): void {
  const keyframes = keyframesOf(variant, entering, playing.has(element) ? element : undefined);
  stopVariant(element);
  element.toggleAttribute('inert', !entering);
  let done = false;
  const stop = play(element, keyframes, {
    ...timing,
    hold: !entering,
    onDone() {
      done = true;
      if (entering) playing.delete(element);
      onDone?.();
    },
  });
  if (!done) playing.set(element, stop);
}
