import { CONTROL } from '../focus/focusInside.ts';
import { childrenOf, hasContentInFlow, isInSight, isOutOfFlow } from './sight.ts';

/** Parts of a page's layout. They are never popups, however late they come and however they are positioned. */
const LANDMARK =
  ':is(header,nav,main,aside,footer):not([role]),[role=banner],[role=navigation],[role=main],:has(main)';

const OWN_CHANGES: MutationObserverInit = { attributes: true };
const NEW_CHILDREN: MutationObserverInit = { attributes: true, childList: true };
const ANY_CHANGE: MutationObserverInit = { attributes: true, childList: true, subtree: true };

/** What is in the body besides the modal. */
export interface Findings {
  /** The page, which must be out of reach. */
  behind: Element[];
  /** What has come on screen since the modal opened, which must be above it. */
  popups: HTMLElement[];
}

/**
 * Makes the function that sorts the body's contents into page and popups. Its first call takes everything on screen as
 * the page. It reads the body's children and the insides of portal roots, never the page itself, so its cost does not
 * grow with the page. Each call sets `observer` to watch for whatever could change the answer.
 *
 * `appParts` are elements known to be in the app, whose root is the page even if all that it holds is positioned.
 */
export function createSurvey(
  dialog: Element,
  appParts: Element[],
  observer: MutationObserver,
): () => Findings {
  /** The positioned elements that were there at the opening: on screen, or put away like a closed date picker. */
  const earlier = new WeakMap<Element, 'on screen' | 'put away'>();
  let isOpening = true;
  let found: Findings;

  function addToPage(element: Element): void {
    found.behind.push(element);
    observer.observe(element, OWN_CHANGES);
  }

  function visitPositioned(element: Element): void {
    const inSight = isInSight(element);
    if (isOpening) earlier.set(element, inSight ? 'on screen' : 'put away');
    if (inSight && (earlier.get(element) === 'on screen' || element.matches(LANDMARK))) {
      addToPage(element);
      return;
    }

    observer.observe(element, ANY_CHANGE);
    if (inSight) {
      earlier.delete(element);
      if (element instanceof HTMLElement) found.popups.push(element);
    } else if (earlier.has(element)) {
      earlier.set(element, 'put away');
      // A drawer that is off screen can still be tabbed to. A live region has no controls, and must still be heard.
      if (element.matches(CONTROL) || element.querySelector(CONTROL)) found.behind.push(element);
    }
  }

  function visit(element: Element): void {
    if (element === dialog || element.matches('.cue-layer,script,style,link,template')) return;
    const style = getComputedStyle(element);
    if (style.display === 'none') {
      earlier.delete(element);
      observer.observe(element, OWN_CHANGES);
    } else if (appParts.some((part) => element.contains(part)) || hasContentInFlow(element)) {
      addToPage(element);
    } else if (isOutOfFlow(style) || style.zIndex !== 'auto') {
      visitPositioned(element);
    } else {
      // A portal's root. It can hold a modal that is beneath ours and a popup that is above it, so each is judged alone.
      observer.observe(element, NEW_CHILDREN);
      if (element.shadowRoot) observer.observe(element.shadowRoot, NEW_CHILDREN);
      childrenOf(element).forEach(visit);
    }
  }

  return () => {
    found = { behind: [], popups: [] };
    observer.disconnect();
    observer.observe(document.body, { childList: true });
    childrenOf(document.body).forEach(visit);
    isOpening = false;
    return found;
  };
}
