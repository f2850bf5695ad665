import { isPreparingExit, setExitStep } from '../../../base/motion/exitStep.ts';
import { keyframesOf } from '../../../base/motion/keyframes.ts';
import type { MotionVariant } from '../../../base/motion/variants.ts';
import { uncoveredArea, type PagePlace } from './uncoveredArea.ts';

interface Exit {
  /** The name of the old page's picture in the view transition. */
  name: string;
  place: PagePlace;
  variant: MotionVariant;
  /** Seconds. */
  duration: number;
}

function easingOf(frame: HTMLElement): string {
  const easing = getComputedStyle(frame).getPropertyValue('--cue-ease');
  return CSS.supports('animation-timing-function', easing) ? easing : 'ease';
}

/**
 * Restarts the new page's entry animation so that it follows the exit. It started as soon as the page was in the DOM,
 * because at that point nobody knows whether the browser will run the view transition.
 */
function putOffEntry(frame: HTMLElement, delay: number): void {
  for (const entry of frame.getAnimations()) {
    entry.effect?.updateTiming({ delay });
    entry.currentTime = 0;
  }
}

/** The picture is drawn over everything, so whatever should lie over the page is cut out of it, frame by frame. */
function keepUncovered(name: string, place: PagePlace): () => void {
  const pseudoElement = `::view-transition-group(${name})`;
  const effect = new KeyframeEffect(document.documentElement, null, { pseudoElement, fill: 'both' });
  const clip = new Animation(effect);
  let request: number;

  function update(): void {
    const clipPath = uncoveredArea(place);
    effect.setKeyframes({ clipPath: [clipPath, clipPath] });
    request = requestAnimationFrame(update);
  }

  clip.play();
  update();
  return () => {
    cancelAnimationFrame(request);
    clip.cancel();
  };
}

/** Plays the exit on the old page's picture, and the entry after it. It returns the function that cleans up. */
export function playExit(
  frame: HTMLElement,
  { name, place, variant, duration }: Exit,
): (() => void) | undefined {
  const root = document.documentElement;
  // The browser drops a transition when the window is resized, for one.
  if (!root.matches(':active-view-transition')) return undefined;

  const milliseconds = duration * 1000;
  setExitStep('playing');
  putOffEntry(frame, milliseconds);
  const stopClipping = keepUncovered(name, place);
  const exit = root.animate(keyframesOf(variant, 'exit'), {
    pseudoElement: `::view-transition-old(${name})`,
    duration: milliseconds,
    easing: easingOf(frame),
    fill: 'forwards',
  });

  return () => {
    exit.cancel();
    stopClipping();
    // The next page's exit may have begun already.
    if (!isPreparingExit()) setExitStep(undefined);
  };
}
