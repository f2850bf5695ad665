/** Listens to each of several events, named with spaces between them, and returns the function that stops. */
export function listen<Kind extends Event>(
  target: EventTarget | undefined,
  types: string,
  listener: (event: Kind) => void,
  options?: AddEventListenerOptions,
): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target?.[method]?.(type, listener as EventListener, options));
  each('addEventListener');
  return () => each('removeEventListener');
}

/** One function that calls all of these. */
export const stopAll =
  (...stops: (() => void)[]): (() => void) =>
  () =>
    stops.forEach((stop) => stop());

/** Observes an element and its ancestors, which costs nothing when the rest of the page changes. */
export function observeAncestors(
  observer: MutationObserver,
  node: Element,
  options: MutationObserverInit,
): void {
  for (let parent: Element | null = node; parent; parent = parent.parentElement)
    observer.observe(parent, options);
}
