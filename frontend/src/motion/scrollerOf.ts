/** The element that scrolls this one: itself, its nearest scrolling ancestor, or the page. */
export function scrollerOf(element: Element): Element {
  const { documentElement, body } = document;
  for (let node: Element | null = element; node && node !== documentElement; node = node.parentElement) {
    // The body's overflow belongs to the window, unless the root has its own.
    const isWindow = node === body && getComputedStyle(documentElement).overflowY === 'visible';
    if (
      !isWindow &&
      /auto|scroll/.test(getComputedStyle(node).overflowY) &&
      node.scrollHeight > node.clientHeight
    ) {
      return node;
    }
  }
  return document.scrollingElement ?? documentElement;
}

/** Scrolls at once, even where CSS asks for smooth scrolling. */
export function jumpTo(scroller: Element, top: number): void {
  scroller.scrollTo?.({ top, behavior: 'instant' });
}
