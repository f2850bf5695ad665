/*
 * The only code that leans on how React edits the DOM. React takes a subtree away with one `removeChild` on the parent
 * of its topmost node. A node that never leaves the document keeps its scroll positions, frames, typed text, running
 * CSS animations and layout, all of which a copy or a move would lose. So for one commit, that parent gets methods of
 * its own. If React ever edits by other means, they are not called, and the node simply goes at once.
 */

type Edits = Partial<Pick<Node, 'removeChild' | 'insertBefore' | 'appendChild'>>;

/** React's edits are over by the next microtask. Several parts may each wrap the same parent until then. */
function overrideForCommit(parent: Node, edits: Edits): void {
  Object.assign(parent, edits);
  queueMicrotask(() => {
    for (const name of Object.keys(edits)) Reflect.deleteProperty(parent, name);
  });
}

/** Call this just before a commit. If React then removes the element, it stays for as long as `keeps` says so. */
export function keepInPlace(element: Node, keeps: () => boolean): void {
  const parent = element.parentNode;
  if (!parent) return;
  const removeChild = parent.removeChild.bind(parent);
  overrideForCommit(parent, {
    removeChild: (child) => (child === element && keeps() ? child : removeChild(child)),
  });
}

/** Call this just before a commit. What React then puts right after the element goes before it, so that queries find that first. */
export function insertAheadOf(element: Element): void {
  const parent = element.parentNode;
  if (!parent) return;
  const insertBefore = parent.insertBefore.bind(parent);
  const isRightAfter = (next: Node | null): boolean =>
    element.parentNode === parent && element.nextSibling === next;
  overrideForCommit(parent, {
    insertBefore: (node, next) => insertBefore(node, isRightAfter(next) ? element : next),
    appendChild: (node) => parent.insertBefore(node, null),
  });
}
