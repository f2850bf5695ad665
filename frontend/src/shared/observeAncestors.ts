import { ancestorsOf } from './ancestorsOf.ts';

/** Observes an element and its ancestors, which costs nothing when the rest of the page changes. */
export function observeAncestors(
  observer: MutationObserver,
  element: Element,
  options: MutationObserverInit,
): void {
  for (const ancestor of ancestorsOf(element)) observer.observe(ancestor, options);
}
