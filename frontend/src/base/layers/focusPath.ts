/** The focused element of the page, then that of each open shadow root on the way to the one that really has focus. */
export function focusPath(page: Document = document): Element[] {
  const path: Element[] = [];
  for (let focused = page.activeElement; focused; focused = focused.shadowRoot?.activeElement ?? null) {
    path.push(focused);
  }
  return path;
}
