import { hasLayout } from '../../../base/environment/hasLayout.ts';

/** Elements that show something though they hold no text. */
const SELF_DRAWN = 'img,svg,canvas,video,iframe,input,textarea,select,button';

/** An element's children, with those of its open shadow root. */
export const childrenOf = (element: Element): Element[] => [
  ...(element.shadowRoot?.children ?? []),
  ...element.children,
];

/** Whether a style takes its element out of the page's flow, as every popup's does. */
export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'fixed' || position === 'absolute';

/** Whether an element shows something itself, rather than only through the elements inside it. */
function hasOwnContent(element: Element): boolean {
  const isText = (node: Node): boolean => node instanceof Text && node.data.trim() !== '';
  return element.matches(SELF_DRAWN) || [...element.childNodes].some(isText);
}

/** Whether there is anything in an element's flow. A portal's root has nothing there, with or without its popups. */
export function hasContentInFlow(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.display === 'none' || isOutOfFlow(style)) return false;
  return hasOwnContent(element) || childrenOf(element).some(hasContentInFlow);
}

/** Text for screen readers is kept in a box of one pixel, so a box must be larger than that to count. */
function hasBoxInWindow(element: Element): boolean {
  const { width, height, top, right, bottom, left } = element.getBoundingClientRect();
  return width > 1 && height > 1 && right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
}

/** Whether any of an element is on screen, or is fading in. */
export function isInSight(element: Element): boolean {
  const { display, opacity, visibility, pointerEvents } = getComputedStyle(element);
  if (!element.isConnected || display === 'none') return false;
  if (opacity === '0' && element.getAnimations().length === 0) return false;
  // Some apps keep a frame for their popups over the whole window, which lets the pointer through.
  const isOnlyAFrame = pointerEvents === 'none' && !hasOwnContent(element);
  const isDrawn = visibility === 'visible' && !isOnlyAFrame && hasBoxInWindow(element);
  return isDrawn || childrenOf(element).some(isInSight);
}

/** Whether a popup is on screen and is not fading out. */
export function isStaying(popup: Element): boolean {
  const fadesOut = ({ effect, playState }: Animation): boolean =>
    playState === 'running' &&
    effect instanceof KeyframeEffect &&
    effect.getKeyframes().at(-1)?.opacity === '0';
  return hasLayout() && isInSight(popup) && !popup.getAnimations({ subtree: true }).some(fadesOut);
}
