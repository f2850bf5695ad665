import { ancestorsInBody } from '../dom/ancestors.ts';
import { DIALOG } from '../layers/otherModals.ts';
import { readColor } from './readColor.ts';
import { THEMED } from './themeSelectors.ts';

/** A bar or a control has colours of its own, which say nothing of the page's. */
const TRIM = 'header,nav,aside,footer,button,a,[role=banner],[role=navigation]';
/** A layout has few parts. The children past these are content. */
const MAX_LAYOUT_PARTS = 12;

const isPainted = (element: Element): boolean => readColor(getComputedStyle(element).backgroundColor).isSolid;

/** How much of the window an element takes up, from 0 to 1. */
function shareOf(element: Element): number {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width / innerWidth, 1) * Math.min(height / innerHeight, 1);
}

/** The outermost element that fills the window with a colour, or names a theme for all of it. */
function findLayout(parent: Element): Element | undefined {
  for (const child of [...parent.children].slice(0, MAX_LAYOUT_PARTS)) {
    if (child.matches(`${DIALOG},video,canvas,iframe,img,[data-cue-picture]`)) continue;
    const fillsWindow = shareOf(child) > 0.8;
    if (fillsWindow && (isPainted(child) || child.matches(THEMED))) return child;
    // An app's root is small, or has no size, when its layout is positioned.
    const mayHoldLayout = fillsWindow || parent.localName === 'body' || child.clientHeight === 0;
    const layout = mayHoldLayout ? findLayout(child) : undefined;
    if (layout) return layout;
  }
  return undefined;
}

/** The element that gives the page around a place its background, if any does. */
export function findSurface(place: Element): Element | undefined {
  const { body, documentElement } = place.ownerDocument;
  const around = ancestorsInBody(place).filter((box) => !box.closest(TRIM) && isPainted(box));
  return (
    around.find((box) => shareOf(box) > 0.5) ??
    findLayout(body) ??
    [body, documentElement].find(isPainted) ??
    around.at(-1)
  );
}
