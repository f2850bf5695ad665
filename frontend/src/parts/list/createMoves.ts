import { easeOf } from '../../base/motion/easeOf.ts';
import { play } from '../../base/motion/play.ts';
import { playVariant } from '../../base/motion/playVariant.ts';
import type { MotionVariant } from '../../base/motion/variants.ts';
import { fitVariant } from './fitVariant.ts';
import { planMoves, type Arrivals, type Moves } from './planMoves.ts';
import type { Snapshot } from './snapshot.ts';

/** Seconds from the first entry's start to the last one's, however many there are. */
const MAX_STAGGER = 0.4;
/** Seconds for rows that replace the ones in view. The person asked for them, and has nothing else to read. */
const REPLACING_DURATION = 0.08;

/** How rows enter and leave. */
export interface ListStyle {
  variant: MotionVariant;
  staggerDelay: number;
}

/** A change of a list's rows. */
export interface Change {
  snapshot: Snapshot | undefined;
  arrivals: Arrivals;
  hasRemovals: boolean;
  /** Whether these are the first rows that the list has had. */
  isFirstFill: boolean;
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

/** Whether the view is turned over, as by a pager, a filter, a sort, or a jump in a windowed list. */
function isReplacement(
  { snapshot, hasRemovals, isFirstFill }: Change,
  { entering, stayingCount }: Moves,
): boolean {
  // The list may have been empty while the next page loaded.
  if (!snapshot) return !isFirstFill && entering.length > 1;
  return stayingCount === 0 || (hasRemovals && entering.length > stayingCount);
}

/** Makes the moves of one list. */
export function createMoves(): ListMoves {
  const glides = new Map<HTMLElement, () => void>();

  function start(list: Element, change: Change, { variant, staggerDelay }: ListStyle): void {
    // Everything is read first, because each animation that starts makes the next read work out styles again.
    const moves = planMoves(list, change.snapshot, change.arrivals);
    const entries = moves.entering.map((element) => ({ element, variant: fitVariant(variant, element) }));
    const ease = easeOf(list);

    for (const [element, { x, y }] of moves.gliding) {
      if (Math.abs(x) + Math.abs(y) < 1) continue;
      const onDone = (): void => void glides.delete(element);
      // A glide uses `translate`, which adds to the `transform` of an entry or an exit.
      glides.set(element, play(element, { translate: [`${x}px ${y}px`, '0px 0px'] }, { ease, onDone }));
    }

    const isQuick = isReplacement(change, moves);
    const step = isQuick ? 0 : staggerStep(staggerDelay, entries.length);
    entries.forEach((entry, order) => {
      const entriesAfter = entries.length - 1 - order;
      playVariant(entry.element, entry.variant, 'enter', {
        ease,
        from: change.arrivals.get(entry.element),
        duration: isQuick ? REPLACING_DURATION : undefined,
        delay: order * step,
        rest: entriesAfter * step,
      });
    });
  }

  return {
    gliding: () => [...glides.keys()],

    stopGlides() {
      glides.forEach((stop) => stop());
      glides.clear();
    },

    start,
  };
}
