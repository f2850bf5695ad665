import { scrollerOf } from '../../../base/dom/scrollerOf.ts';

/** A rectangle, in the window's coordinates. */
type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** Where a page was as it left. */
export interface PagePlace {
  frame: Box;
  /** What it was seen through: the window, or an element that scrolls. */
  view: Box;
  /** The layout's fixed and sticky parts, which it scrolled beneath. */
  bars: Element[];
}

const OVER_THE_PAGE = [
  '.cue-toast',
  '.cue-backlog',
  '.cue-navigation-progress',
  'dialog[open]',
  '[role=dialog]',
  '[role=alertdialog]',
  ':popover-open:not(.cue-layer)',
].join();

const PINNED_POSITIONS = ['fixed', 'sticky'];

function isBar(element: Element): boolean {
  // Something that fills most of the window is a background.
  const isSmall = element.clientWidth * element.clientHeight < (innerWidth * innerHeight) / 2;
  return isSmall && PINNED_POSITIONS.includes(getComputedStyle(element).position);
}

function barsAround(frame: Element): Element[] {
  const { parentElement } = frame;
  if (!parentElement || frame === document.body) return [];
  const siblings = [...parentElement.children].filter((child) => child !== frame);
  const nearby = siblings.flatMap((sibling) => [sibling, ...sibling.children]);
  return [...nearby.filter(isBar), ...barsAround(parentElement)];
}

/** Measures a page just before it is swapped for the next. */
export function measurePage(frame: HTMLElement): PagePlace {
  const scroller = scrollerOf(frame.parentElement ?? frame);
  const wholeWindow = new DOMRect(0, 0, innerWidth, innerHeight);
  return {
    frame: frame.getBoundingClientRect(),
    view: scroller === document.scrollingElement ? wholeWindow : scroller.getBoundingClientRect(),
    bars: barsAround(frame),
  };
}

const hasArea = ({ left, top, right, bottom }: Box): boolean => left < right && top < bottom;

/** What is left of a box around a hole: the strips above and below it, and the pieces on either side. */
function cutOut(box: Box, hole: Box): Box[] {
  const { left, right } = box;
  const top = Math.max(box.top, hole.top);
  const bottom = Math.min(box.bottom, hole.bottom);
  return [
    { left, right, top: box.top, bottom: Math.min(box.bottom, hole.top) },
    { left, right, top: Math.max(box.top, hole.bottom), bottom: box.bottom },
    { left, right: Math.min(right, hole.left), top, bottom },
    { left: Math.max(left, hole.right), right, top, bottom },
  ].filter(hasArea);
}

/** A `clip-path` for the old page's picture, which leaves out whatever lies over the page right now. */
export function uncoveredArea({ frame, view, bars }: PagePlace): string {
  const covers = [...bars, ...document.querySelectorAll(OVER_THE_PAGE)];
  let boxes = [view];
  for (const hole of covers.map((cover) => cover.getBoundingClientRect()).filter(hasArea)) {
    boxes = boxes.flatMap((box) => cutOut(box, hole));
  }
  const outlines = boxes.map(
    ({ left, top, right, bottom }) =>
      `M${left - frame.left} ${top - frame.top}h${right - left}v${bottom - top}h${left - right}z`,
  );
  // An empty path is invalid, and would clip nothing.
  return `path('${outlines.join('') || 'M0 0z'}')`;
}
