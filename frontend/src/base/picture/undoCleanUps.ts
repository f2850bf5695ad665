import { copyCanvas } from './copyCanvases.ts';
import { PICTURE } from './marks.ts';
import type { Withdrawal } from './withdrawal.ts';

/** A script that is still alive may answer each repair with another change, and the two must not go on for ever. */
const MAX_REPAIRS = 10;

/** What would load, play or run code if it were put in the document again. */
const ALIVE = 'iframe,object,embed,video,audio,script';

const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE;

/**
 * Maps, charts and editors empty their element as they are cleaned up. Until the returned function is called, this
 * puts back in a picture the nodes, classes and styles that they take. It puts back copies, since the app may still
 * have a use for the nodes.
 */
export function undoCleanUps(picture: HTMLElement, withdrawal: Withdrawal): () => void {
  const copies = new Map<Node | null, Node>();
  const observer = new MutationObserver(repair);
  let repairsLeft = MAX_REPAIRS;

  function copyOf(node: Node): Node {
    if (!isElement(node)) return node.cloneNode();
    if (node.localName === 'canvas') return copyCanvas(node as HTMLCanvasElement);
    const isAlive = node.matches(ALIVE) || node.localName.includes('-');
    const copy = isAlive ? picture.ownerDocument.createElement('div') : node.cloneNode();
    for (const child of node.childNodes) copy.appendChild(noteCopyOf(child));
    return copy;
  }

  function noteCopyOf(node: Node): Node {
    const copy = copyOf(node);
    copies.set(node, copy);
    return copy;
  }

  function putBack(parent: Node, { removedNodes, nextSibling }: MutationRecord): void {
    const next = copies.get(nextSibling) ?? nextSibling;
    for (const node of removedNodes) {
      // It was moved, or it was the picture of a part inside this one.
      if (picture.ownerDocument.contains(node) || (isElement(node) && node.matches(PICTURE))) continue;
      // Only a WebGL canvas itself still has its last frame.
      const isLooseCanvas = node.nodeName === 'CANVAS' && !node.parentNode;
      const standIn = isLooseCanvas ? node : noteCopyOf(node);
      parent.insertBefore(standIn, next?.parentNode === parent ? next : null);
      if (isElement(standIn)) withdrawal.withdraw(standIn);
    }
  }

  function undo(record: MutationRecord): void {
    const { attributeName, oldValue, addedNodes } = record;
    const target = copies.get(record.target) ?? record.target;
    if (!isElement(target) || target.closest(PICTURE) !== picture) return;
    if (!attributeName) {
      if (addedNodes.length === 0) putBack(target, record);
    } else if (target !== picture) {
      // A Content-Security-Policy may refuse the `style` attribute, but never `cssText`.
      if (attributeName === 'style') target.style.cssText = oldValue ?? '';
      else target.setAttribute(attributeName, oldValue ?? '');
    }
  }

  function repair(records: MutationRecord[]): void {
    if (!picture.matches(PICTURE)) return;
    withdrawal.restoreDeparted();
    records.toReversed().forEach(undo);
    // The repair itself is nothing to undo.
    observer.takeRecords();
    repairsLeft -= 1;
    if (repairsLeft === 0) observer.disconnect();
  }

  observer.observe(picture, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'style'],
    attributeOldValue: true,
  });
  return () => observer.disconnect();
}
