import { scrollerOf, scrollsItself } from '../../../base/dom/scrollerOf.ts';

const areaOf = ({ clientWidth, clientHeight }: Element): number => clientWidth * clientHeight;

/** The scrolling box that takes up most of a filled frame, if there is one. */
function mainScrollerIn(frame: Element): Element | undefined {
  const minArea = areaOf(frame) / 2;
  const candidates = [...frame.children];
  for (const candidate of candidates) {
    if (areaOf(candidate) <= minArea) continue;
    if (scrollsItself(candidate)) return candidate;
    candidates.push(...candidate.children);
  }
  return undefined;
}

/** The element that scrolls the page in a frame. With `fill`, that may be the page itself. */
export function pageScrollerOf(frame: HTMLElement | null): Element {
  const ownScroller = frame?.matches('.cue-page-fill') ? mainScrollerIn(frame) : undefined;
  return ownScroller ?? scrollerOf(frame ?? document.body);
}
