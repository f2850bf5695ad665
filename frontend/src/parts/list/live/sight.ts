import { scrollerOf } from '../../../base/dom/scrollerOf.ts';
import { windowWithin, type Edges } from '../../../base/dom/windowWithin.ts';
import type { LiveEnd } from '../props.ts';

/** The part of the window in which the person can see a list's rows. */
export interface Sight extends Edges {
  scroller: Element;
}

/** A box that scrolls, and each that scrolls it in turn, short of the page. */
function withOuterScrollers(scroller: Element): Element[] {
  const { parentElement, ownerDocument } = scroller;
  if (scroller === ownerDocument.scrollingElement) return [];
  return [scroller, ...(parentElement ? withOuterScrollers(scrollerOf(parentElement)) : [])];
}

/** The window, cut down to every box that scrolls the list, less `cover` pixels at the live edge. */
export function sightOf(list: Element, live: LiveEnd, cover: number): Sight {
  const scroller = scrollerOf(list);
  const sight = { scroller, ...windowWithin(list.ownerDocument, withOuterScrollers(scroller)) };
  if (live === 'start') sight.top += cover;
  else sight.bottom -= cover;
  return sight;
}

/** How much further a box can be scrolled towards the live end. */
export function scrollLeftToGo({ scrollTop, scrollHeight, clientHeight }: Element, live: LiveEnd): number {
  return live === 'start' ? scrollTop : scrollHeight - clientHeight - scrollTop;
}

/** How far the person must scroll to see the live end. It is zero or less if they see it. */
export function distanceToLiveEnd(list: Element, live: LiveEnd, sight: Sight): number {
  const toGo = scrollLeftToGo(sight.scroller, live);
  if (sight.scroller === list) return toGo;
  const { top, bottom } = list.getBoundingClientRect();
  return Math.min(toGo, live === 'start' ? sight.top - top : bottom - sight.bottom);
}

/** Whether most of a row lies out of sight, on the side of the live end. */
export function isBeyondSight(row: Element, live: LiveEnd, sight: Sight): boolean {
  const { top, height } = row.getBoundingClientRect();
  const middle = top + height / 2;
  return live === 'start' ? middle < sight.top : middle > sight.bottom;
}
