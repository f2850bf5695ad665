import { scrollerAround, viewOf } from '../measure.ts';
import type { LiveEnd } from '../props.ts';

/** A bar may float a little way in from the edge. */
const PROBE_DEPTH_PX = 16;

/** The part of the window in which the person can see a list's rows. */
export interface Sight {
  scroller: Element;
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The window, cut down to every box that scrolls the list, less `cover` pixels at the live edge. */
export function sightOf(list: Element, live: LiveEnd, cover: number): Sight {
  const { scroller, top, bottom, width } = viewOf(list);
  const sight = { scroller, top, bottom, left: 0, right: width };
  for (let box = scroller; box.parentElement; box = scrollerAround(box.parentElement)) {
    if (box === list.ownerDocument.scrollingElement) break;
    const rect = box.getBoundingClientRect();
    sight.top = Math.max(sight.top, rect.top);
    sight.bottom = Math.min(sight.bottom, rect.bottom);
    sight.left = Math.max(sight.left, rect.left);
    sight.right = Math.min(sight.right, rect.right);
  }
  if (live === 'start') sight.top += cover;
  else sight.bottom -= cover;
  return sight;
}

/** The sticky or fixed element that lies over a list at a point. */
function barAt(list: Element, x: number, y: number): Element | undefined {
  const root = list.getRootNode() as Document | ShadowRoot;
  const hit = root.elementsFromPoint(x, y).find((each) => !each.closest('.cue-new-items'));
  if (list.contains(hit ?? null)) return undefined;
  for (let box = hit; box && !box.contains(list); box = box.parentElement ?? undefined) {
    if (['sticky', 'fixed'].includes(getComputedStyle(box).position)) return box;
  }
  return undefined;
}

/** How much of the live edge lies under bars, such as an app's header and a table's sticky head. */
export function measureCover(list: Element, live: LiveEnd): number {
  const { top, bottom, left, right } = sightOf(list, live, 0);
  const rect = list.getBoundingClientRect();
  const x = (Math.max(left, rect.left) + Math.min(right, rect.right)) / 2;
  let cover = 0;
  for (;;) {
    const depth = cover + PROBE_DEPTH_PX;
    const bar = barAt(list, x, live === 'start' ? top + depth : bottom - depth)?.getBoundingClientRect();
    if (!bar) return cover;
    const reach = live === 'start' ? bar.bottom - top : bottom - bar.top;
    // What covers most of the view is a backdrop, and no bar.
    if (reach <= cover || reach > (bottom - top) / 2) return cover;
    cover = reach;
  }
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
