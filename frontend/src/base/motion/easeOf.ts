import type { Easing } from 'framer-motion';
import { warn } from '../report/warn.ts';
import { defaultTransition } from './variants.ts';

/** framer-motion's names for the CSS keywords. */
const KEYWORDS: Record<string, Easing> = {
  linear: 'linear',
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': 'easeIn',
  'ease-out': 'easeOut',
  'ease-in-out': 'easeInOut',
};

/** framer-motion cannot read `linear()` or `steps()`, but it takes a function, and the browser can do the sums. */
function toFunction(curve: KeyframeEffect): Easing {
  const animation = new Animation(curve);
  return (progress) => {
    animation.currentTime = progress;
    return curve.getComputedTiming().progress ?? progress;
  };
}

/** Throws if the text is not one CSS easing function. */
function parseEasing(text: string): Easing {
  const curve = new KeyframeEffect(null, null, { easing: text, duration: 1, fill: 'both' });
  const { easing = text } = curve.getTiming();
  const bezier = /^cubic-bezier\((.+),(.+),(.+),(.+)\)$/.exec(easing);
  if (bezier) return [Number(bezier[1]), Number(bezier[2]), Number(bezier[3]), Number(bezier[4])];
  return KEYWORDS[easing] ?? toFunction(curve);
}

/** The `--cue-ease` that applies to an element, in a form that framer-motion takes. */
export function easeOf(element: Element): Easing {
  const text = getComputedStyle(element).getPropertyValue('--cue-ease');
  if (!text) return defaultTransition.ease;
  try {
    return parseEasing(text);
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      warn(`--cue-ease is "${text}", so the default is used. Set it to one CSS easing, such as ease-out.`);
    }
    return defaultTransition.ease;
  }
}
