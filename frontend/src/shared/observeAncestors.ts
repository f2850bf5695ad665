/** Observes an element and its ancestors, which costs nothing when the rest of the page changes. */
export function observeAncestors(
  observer: MutationObserver,
  element: Element,
  options: MutationObserverInit,
): void {
  for (let ancestor: Element | null = element; ancestor; ancestor = ancestor.parentElement) {
    observer.observe(ancestor, options);
  }
}
