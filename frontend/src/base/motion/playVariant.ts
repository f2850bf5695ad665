import { keyframesOf, type CurrentPose, type Direction, type PlayableVariant } from './keyframes.ts';
import { play, type PlayOptions } from './play.ts';

/** How to stop each element that is not at rest: it is entering, leaving, or holding the last frame of its exit. */
const stops = /* @__PURE__ */ new WeakMap<Element, () => void>();

/** The elements that an exit made inert, as opposed to those that the app did. */
const madeInert = /* @__PURE__ */ new WeakSet<Element>();

function makeInert(element: Element): void {
  if (element.hasAttribute('inert')) return;
  element.setAttribute('inert', '');
  madeInert.add(element);
}

function undoInert(element: Element): void {
  if (!madeInert.has(element)) return;
  element.removeAttribute('inert');
  madeInert.delete(element);
}

/** Stops an element's entry or exit, and puts it at rest. */
export function stopVariant(element: Element): void {
  stops.get(element)?.();
  stops.delete(element);
}

/** How an element looks just now, unless it is at rest. */
export function poseOf(element: Element): CurrentPose | undefined {
  if (!stops.has(element)) return undefined;
  const { opacity, transform } = getComputedStyle(element);
  return { opacity, transform };
}

interface VariantOptions extends Omit<PlayOptions, 'hold'> {
  /** The pose to start from, for an element that takes over from a picture. */
  from?: CurrentPose;
}

/**
 * Plays an element's entry or exit; every animated part goes through here. One that interrupts the other turns round
 * from where the element is. A leaving element is inert.
 */
export function playVariant(
  element: HTMLElement,
  variant: PlayableVariant,
  direction: Direction,
  { from = poseOf(element), onDone, ...timing }: VariantOptions = {},
): void {
  const isExit = direction === 'exit';
  const keyframes = keyframesOf(variant, direction, from);
  stopVariant(element);
  if (isExit) makeInert(element);
  else undoInert(element);

  let isDone = false;
  const stop = play(element, keyframes, {
    ...timing,
    hold: isExit,
    onDone() {
      isDone = true;
      if (!isExit) stops.delete(element);
      onDone?.();
    },
  });
  // An animation that is skipped is done before `play` returns, and leaves nothing to stop.
  if (!isDone) stops.set(element, stop);
}
