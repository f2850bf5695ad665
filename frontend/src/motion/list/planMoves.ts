import { measureVisible, viewOf } from './measure.ts';
import type { Row } from './rows.ts';
import type { Snapshot } from './snapshot.ts';

/** From where a row is now to where it was, in pixels. */
export interface Shift {
  x: number;
  y: number;
}

/** What the rows in view do after a change. */
export interface Moves {
  gliding: Map<HTMLElement, Shift>;
  entering: HTMLElement[];
}

/** A change of a list's rows. A list that had none has no snapshot. */
export interface Change {
  previous: Row[];
  rows: Row[];
  snapshot: Snapshot | undefined;
}

/** Works out which rows glide and which enter. It only measures, so the browser lays the list out once. */
export function planMoves(list: Element, { previous, rows, snapshot }: Change): Moves {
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

  const wasDrawn = (index: number): boolean => previous.some(({ key }) => key === rows[index]?.key);
  let shiftAbove: Shift | undefined;
  for (const { element, index } of measureVisible(list, view)) {
    if (!gliding.has(element) && !rows[index]?.isLeaving) {
      // A row that is pulled up into view moves with the one above it. Any other makes an entry.
      if (shiftAbove && shiftAbove.y > 0 && wasDrawn(index)) gliding.set(element, shiftAbove);
      else entering.push(element);
    }
    shiftAbove = gliding.get(element);
  }

  return { gliding, entering };
}
