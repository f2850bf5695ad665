import type { CurrentPose } from '../../base/motion/keyframes.ts';
import { PICTURE } from '../../base/picture/marks.ts';
import { measureVisible, viewOf } from './measure.ts';
import type { Snapshot } from './snapshot.ts';

/** From where a row is now to where it was, in pixels. */
export interface Shift {
  x: number;
  y: number;
}

/** The new rows. One that came back during its exit has the pose that its picture had reached. */
export type Arrivals = Map<Element | undefined, CurrentPose | undefined>;

/** What the rows in view do after a change. */
export interface Moves {
  gliding: Map<HTMLElement, Shift>;
  entering: HTMLElement[];
  /** How many of the rows in view make no entry. */
  stayingCount: number;
}

/**
 * Works out which rows glide and which enter. A list that had no rows has no snapshot. It only measures, so the browser
 * lays the list out once.
 */
export function planMoves(list: Element, snapshot: Snapshot | undefined, arrivals: Arrivals): Moves {
  const view = viewOf(list, snapshot?.scroller);
  const gliding = new Map<HTMLElement, Shift>();
  const entering: HTMLElement[] = [];

  for (const [element, from] of snapshot?.rects ?? []) {
    if (!element.isConnected) continue;
    const to = element.getBoundingClientRect();
    // A row that went far off would only streak across the view.
    const isNear = Math.abs(to.top - from.top) < view.bottom - view.top;
    if (isNear) gliding.set(element, { x: from.left - to.left, y: from.top - to.top });
  }

  const inView = [...measureVisible(list, view).keys()].filter((element) => !element.matches(PICTURE));
  let shiftAbove: Shift | undefined;
  for (const element of inView) {
    if (!gliding.has(element)) {
      // A row that is pulled up into view moves with the one above it. Any other makes an entry.
      if (shiftAbove && shiftAbove.y > 0 && !arrivals.has(element)) gliding.set(element, shiftAbove);
      else entering.push(element);
    }
    shiftAbove = gliding.get(element);
  }

  return { gliding, entering, stayingCount: inView.length - entering.length };
}
