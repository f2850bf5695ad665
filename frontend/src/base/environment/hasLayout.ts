/** Whether this is a browser, and not jsdom or happy-dom. Those have some of these methods, or tests mock them. */
export function hasLayout(): boolean {
  return (
    'getAnimations' in document && 'elementsFromPoint' in document && 'show' in HTMLDialogElement.prototype
  );
}
