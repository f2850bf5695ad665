import { scrollerOf } from '../../base/dom/scrollerOf.ts';
import { PICTURE } from '../../base/picture/marks.ts';

/** The part of the window in which a list can be seen, and the element that scrolls it. */
export interface View {
  scroller: Element;
  top: number;
  bottom: number;
  width: number;
}

/** The element of one of a list's rows. The list draws nothing but rows and their pictures, and each is an HTML element. */
export const rowAt = (list: Element, index: number): HTMLElement => list.children[index] as HTMLElement;

/** The elements of the rows that React has, in their order, without the pictures among them. */
export const liveRowsOf = (list: Element): ArrayLike<HTMLElement> =>
  list.querySelectorAll<HTMLElement>(`:scope > :not(${PICTURE})`);

/** The list's window, cut down to the element that scrolls the list. */
export function viewOf(list: Element, scroller: Element = scrollerOf(list)): View {
  const { defaultView, scrollingElement } = list.ownerDocument;
  const { innerWidth: width, innerHeight: height } = defaultView ?? window;
  if (scroller === scrollingElement) return { scroller, top: 0, bottom: height, width };
  const { top, bottom } = scroller.getBoundingClientRect();
  return { scroller, top: Math.max(top, 0), bottom: Math.min(bottom, height), width };
}

/** Rows run down the page in order, so a binary search finds the first in view without measuring the rest. */
export function firstIndexInView(list: Element, viewTop: number): number {
  let low = 0;
  let high = list.children.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (rowAt(list, middle).getBoundingClientRect().bottom > viewTop) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The rows in view, from the top down, and where each is. */
export function measureVisible(list: Element, view: View): Map<HTMLElement, DOMRect> {
  const rects = new Map<HTMLElement, DOMRect>();
  for (let index = firstIndexInView(list, view.top); index < list.children.length; index++) {
    const element = rowAt(list, index);
    const rect = element.getBoundingClientRect();
    if (rect.top >= view.bottom) break;
    if (rect.right > 0 && rect.left < view.width) rects.set(element, rect);
  }
  return rects;
}
