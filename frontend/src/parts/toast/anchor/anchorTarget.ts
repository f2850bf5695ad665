import type { ReferenceElement } from '@floating-ui/dom';
import type { ToastAnchorOptions } from '../types.ts';

/** What the `anchor` option can be. */
export type Anchor = NonNullable<ToastAnchorOptions['anchor']>;

/** An anchor, as Floating UI needs it. */
export interface AnchorTarget {
  reference: ReferenceElement;
  /** The element whose removal sends the toast to the stack. */
  element?: Element;
}

const points = new WeakMap<Anchor, AnchorTarget>();

/** A point in the window that from now on moves with an element, or with the page. */
function pinPoint(x: number, y: number, element?: Element): AnchorTarget {
  const contextElement = element ?? document.documentElement;
  const start = contextElement.getBoundingClientRect();
  const getBoundingClientRect = (): DOMRect => {
    const now = contextElement.getBoundingClientRect();
    return new DOMRect(x + now.x - start.x, y + now.y - start.y, 0, 0);
  };
  return { reference: { contextElement, getBoundingClientRect }, element };
}

/** The control that was clicked, rather than its icon, which a click often swaps for another. */
function clickedControl(target: EventTarget | null): Element | undefined {
  if (!(target instanceof Element) || !target.isConnected) return undefined;
  return target.closest('button,a') ?? target;
}

function findTarget(anchor: Exclude<Anchor, Element>): AnchorTarget {
  if (!('clientX' in anchor)) {
    if (!Number.isFinite(anchor.x) || !Number.isFinite(anchor.y))
      throw new TypeError('The anchor is not a point.');
    return pinPoint(anchor.x, anchor.y);
  }
  const element = clickedControl(anchor.target);
  const isFromKeyboard = anchor.clientX === 0 && anchor.clientY === 0;
  if (element && isFromKeyboard) return { reference: element, element };
  return pinPoint(anchor.clientX, anchor.clientY, element);
}

/** Works out what a toast should follow. It throws if the anchor is none of the things that it may be. */
export function anchorTarget(anchor: Anchor): AnchorTarget {
  if ('nodeType' in anchor) return { reference: anchor, element: anchor };
  // A point is pinned the first time that it is seen, since the page may have scrolled by the next.
  const target = points.get(anchor) ?? findTarget(anchor);
  points.set(anchor, target);
  return target;
}
