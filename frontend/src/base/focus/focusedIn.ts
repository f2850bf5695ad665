/** The focused element, if it is this one or inside it. It works in a shadow root and in another window too. */
export function focusedIn(container: Element | null): Element | undefined {
  const root: (Node & Partial<DocumentOrShadowRoot>) | undefined = container?.getRootNode();
  const focused = root?.activeElement;
  return focused && container?.contains(focused) ? focused : undefined;
}
