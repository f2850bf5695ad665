import { ancestorsAcrossRoots } from './ancestors.ts';

/** The values of `overflow` with which a person can scroll an element. */
const SCROLLING_OVERFLOWS = ['auto', 'scroll'];

/** Whether an element has more content than it shows, and lets the person scroll to it. */
export function scrollsItself(element: Element): boolean {
  return (
    SCROLLING_OVERFLOWS.includes(getComputedStyle(element).overflowY) &&
    element.scrollHeight > element.clientHeight
  );
}

/** Whether the window takes its `overflow` from the body. An `overflow` on the root, on either axis, ends that, as does containment. */
export function isBodyOverflowForWindow({ documentElement, body }: Document): boolean {
  const isContained = (element: Element): boolean => {
    const { contain } = getComputedStyle(element);
    return Boolean(contain) && contain !== 'none';
  };
  const { overflowX, overflowY } = getComputedStyle(documentElement);
  return (
    overflowX === 'visible' && overflowY === 'visible' && !isContained(documentElement) && !isContained(body)
  );
}

/** The element that scrolls this one: itself, its nearest scrolling ancestor, or the page. */
export function scrollerOf(element: Element): Element {
  const page = element.ownerDocument;
  const standsForWindow = (box: Element): boolean =>
    box === page.documentElement || (box === page.body && isBodyOverflowForWindow(page));
  const scroller = ancestorsAcrossRoots(element).find((box) => !standsForWindow(box) && scrollsItself(box));
  return scroller ?? page.scrollingElement ?? page.documentElement;
}

/** Scrolls at once, even where CSS asks for smooth scrolling. */
export function jumpTo(scroller: Element, top: number): void {
  // jsdom has no `scrollTo` on elements.
  scroller.scrollTo?.({ top, behavior: 'instant' });
}
