/** Whether an element is drawn. Next, and React's `Activity`, keep whole pages in the document with `display: none`. */
export function isVisible(element: Element): boolean {
  if (element.checkVisibility) return element.checkVisibility({ visibilityProperty: true });
  // jsdom draws nothing, so the markup has to tell.
  return element.isConnected && !element.closest('[hidden],[style*="display: none"]');
}
