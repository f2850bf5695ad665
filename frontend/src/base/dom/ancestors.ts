/** An element and then its ancestors, up to but without the first that `endsAt` picks. */
export function ancestorsOf(element: Element | null, endsAt?: (ancestor: Element) => boolean): Element[] {
  const ancestors: Element[] = [];
  for (let box = element; box && !endsAt?.(box); box = box.parentElement) ancestors.push(box);
  return ancestors;
}

/** The same, as far as the body, which is left out. */
export const ancestorsInBody = (element: Element | null): Element[] =>
  ancestorsOf(element, (box) => box === box.ownerDocument.body);

/** An element and then all its ancestors, going on from each shadow root to its host. */
export function ancestorsAcrossRoots(element: Element): Element[] {
  const root: Node & { host?: Element } = element.getRootNode();
  // A document has a `host` too, if a form or an image in it has that name.
  const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? root.host : undefined;
  return [...ancestorsOf(element), ...(host ? ancestorsAcrossRoots(host) : [])];
}

/** Observes an element and its ancestors, which costs nothing when the rest of the page changes. */
export function observeAncestors(
  observer: MutationObserver,
  element: Element,
  options: MutationObserverInit,
): void {
  for (const ancestor of ancestorsOf(element)) observer.observe(ancestor, options);
}
