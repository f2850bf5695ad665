import { jumpTo } from '../../base/dom/scrollerOf.ts';
import { measureVisible, rowAt, viewOf } from './measure.ts';

/** Where a list's rows were, just before React changed them. */
export interface Snapshot {
  /** The rows in view, from the top down, and then any that were gliding outside it. */
  rects: Map<HTMLElement, DOMRect>;
  scroller: Element;
  scrollTop: number;
  /** Whether the person has scrolled past the list's start and is reading further down it. */
  isScrolledInto: boolean;
}

/** Notes where the rows in view are. The list must have a row. */
export function takeSnapshot(list: Element, gliding: Iterable<HTMLElement>): Snapshot {
  const view = viewOf(list);
  const { scroller } = view;
  const { scrollTop } = scroller;
  const rects = measureVisible(list, view);
  for (const element of gliding) {
    if (!rects.has(element)) rects.set(element, element.getBoundingClientRect());
  }
  const isStartAbove = rowAt(list, 0).getBoundingClientRect().top < view.top;
  return { rects, scroller, scrollTop, isScrolledInto: rects.size > 0 && scrollTop > 0 && isStartAbove };
}

/**
 * How far the rows in view were pushed by rows that came or went above them. If the top two did not move together, the
 * change was a reorder or a replacement, and there is nothing to follow.
 */
function shiftFromRowsAbove({ rects, scroller, scrollTop }: Snapshot): number {
  const topTwo = [...rects].slice(0, 2);
  if (topTwo.some(([element]) => !element.isConnected)) return 0;
  const scrolledByBrowser = scroller.scrollTop - scrollTop;
  const [first, second] = topTwo.map(
    ([element, before]) => element.getBoundingClientRect().top - before.top + scrolledByBrowser,
  );
  if (first === undefined) return 0;
  if (second === undefined) return first;
  return Math.abs(first - second) < 1 ? first : 0;
}

/** Keeps what the person is reading where it was. */
export function holdScroll(snapshot: Snapshot): void {
  const { scroller, scrollTop, isScrolledInto } = snapshot;
  if (!isScrolledInto) return;
  const target = scrollTop + shiftFromRowsAbove(snapshot);
  if (Math.abs(scroller.scrollTop - target) >= 0.5) jumpTo(scroller, target);
}
