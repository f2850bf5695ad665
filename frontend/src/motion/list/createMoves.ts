import { easeOf } from '../easeOf.ts';
import { play } from '../play.ts';
import { playVariant } from '../playVariant.ts';
import type { MotionVariant } from '../variants.ts';
import { fitVariant } from './fitVariant.ts';
import { planMoves, type Change } from './planMoves.ts';

/** Seconds from the first entry's start to the last one's, however many there are. */
const MAX_STAGGER = 0.4;

/** How rows enter and leave. */
export interface ListStyle {
  variant: MotionVariant;
  staggerDelay: number;
}

/** Plays the entries of one list's rows, and their glides from one place to another. */
export interface ListMoves {
  /** The rows that are gliding now. */
  gliding: () => HTMLElement[];
  /** Puts every gliding row in its place. */
  stopGlides: () => void;
  start: (list: Element, change: Change, style: ListStyle) => void;
}

/** Seconds between one entry and the next. */
function staggerStep(staggerDelay: number, count: number): number {
  const isStaggered = staggerDelay > 0 && count > 1;
  return isStaggered ? Math.min(staggerDelay, MAX_STAGGER / (count - 1)) : 0;
}

/** Makes the moves of one list. */
export function createMoves(): ListMoves {
  const glides = new Map<HTMLElement, () => void>();

  return {
    gliding: () => [...glides.keys()],

    stopGlides() {
      glides.forEach((stop) => stop());
      glides.clear();
    },

    start(list, change, { variant, staggerDelay }) {
      // Everything is read first, because each animation that starts makes the next read work out styles again.
      const { gliding, entering } = planMoves(list, change);
      const entries = entering.map((element) => ({ element, variant: fitVariant(variant, element) }));
      const ease = easeOf(list);

      for (const [element, { x, y }] of gliding) {
        if (Math.abs(x) + Math.abs(y) < 1) continue;
        const onDone = (): void => void glides.delete(element);
        // A glide uses `translate`, which adds to the `transform` of an entry or an exit.
        glides.set(element, play(element, { translate: [`${x}px ${y}px`, '0px 0px'] }, { ease, onDone }));
      }

      const step = staggerStep(staggerDelay, entries.length);
      entries.forEach((entry, order) => {
        const entriesAfter = entries.length - 1 - order;
        playVariant(entry.element, entry.variant, 'enter', {
          ease,
          delay: order * step,
          rest: entriesAfter * step,
        });
      });
    },
  };
}
