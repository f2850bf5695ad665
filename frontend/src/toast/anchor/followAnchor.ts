import { arrow, autoUpdate, computePosition, flip, hide, limitShift, offset, shift } from '@floating-ui/dom';
import type { Placement, ReferenceElement } from '@floating-ui/dom';
import type { ToastAnchorOptions } from '../types.ts';

type Anchor = NonNullable<ToastAnchorOptions['anchor']>;

interface Target {
  reference: ReferenceElement;
  /** The element whose removal sends the toast to the stack. */
  element?: Element;
}

const points = new WeakMap<object, Target>();

/** A point is fixed to the page the first time it is seen, since the page may scroll before the next. */
function remembered(anchor: object, make: () => Target): Target {
  if (!points.has(anchor)) points.set(anchor, make());
  return points.get(anchor)!;
}

/** A point in the window that from now on moves with an element, or with the page. */
function pointTarget(x: number, y: number, element?: Element): Target {
  const contextElement = element ?? document.documentElement;
  const start = contextElement.getBoundingClientRect();
  const getBoundingClientRect = (): DOMRect => {
    const now = contextElement.getBoundingClientRect();
    return new DOMRect(x + now.x - start.x, y + now.y - start.y, 0, 0);
  };
  return { reference: { contextElement, getBoundingClientRect }, element };
}

function targetOf(anchor: Anchor): Target {
  if ('nodeType' in anchor) return { reference: anchor, element: anchor };
  if (!('clientX' in anchor)) {
    if (!Number.isFinite(anchor.x + anchor.y)) throw new TypeError('The anchor is not a point.');
    return remembered(anchor, () => pointTarget(anchor.x, anchor.y));
  }
  // The control rather than its icon, which a click often swaps.
  const pressed = anchor.target instanceof Element && anchor.target.isConnected ? anchor.target : undefined;
  const element = pressed?.closest('button,a') ?? pressed;
  // A click from the keyboard has no place of its own.
  if (element && !anchor.clientX && !anchor.clientY) return { reference: element, element };
  return remembered(anchor, () => pointTarget(anchor.clientX, anchor.clientY, element));
}

function placementOf({ anchorSide = 'bottom', anchorAlign }: ToastAnchorOptions, rtl: boolean): Placement {
  const logical = { 'inline-start': rtl ? 'right' : 'left', 'inline-end': rtl ? 'left' : 'right' };
  const physical = logical[anchorSide as 'inline-start'] ?? anchorSide;
  const side = /^(top|left|right)$/.test(physical) ? physical : 'bottom';
  return (anchorAlign === 'start' || anchorAlign === 'end' ? `${side}-${anchorAlign}` : side) as Placement;
}

/** Places a toast beside its anchor until the returned function is called. `onLost` means the anchor went away. */
export function followAnchor(
  toast: HTMLElement,
  options: ToastAnchorOptions,
  rtl: boolean,
  onLost: () => void,
): () => void {
  const { anchorOffset = 8, anchorAlignOffset = 0, anchorCollisionPadding = 5, arrowPadding = 5 } = options;
  const { anchorPositionMethod: strategy = 'fixed', anchorCollisionBoundary, anchorSticky } = options;
  const { reference, element } = targetOf(options.anchor!);
  const arrowElement = toast.querySelector<HTMLElement>(':scope > .cue-toast-arrow');
  const collision = {
    padding: anchorCollisionPadding,
    boundary: anchorCollisionBoundary === 'clipping-ancestors' ? undefined : anchorCollisionBoundary,
  };
  const middleware = [
    offset({ mainAxis: anchorOffset, crossAxis: anchorAlignOffset, alignmentAxis: anchorAlignOffset }),
    flip({ ...collision, fallbackAxisSideDirection: 'end', crossAxis: 'alignment' }),
    shift({ ...collision, crossAxis: anchorSticky, limiter: anchorSticky ? undefined : limitShift() }),
    arrowElement && arrow({ element: arrowElement, padding: arrowPadding }),
    hide(),
  ];
  const isGone = (): boolean => !!element && (!element.isConnected || element.checkVisibility?.() === false);
  const px = (length: number | undefined): string => (length === undefined ? '' : `${length}px`);

  async function place(): Promise<void> {
    if (isGone()) return onLost();
    const result = await computePosition(reference, toast, {
      strategy,
      middleware,
      placement: placementOf(options, rtl),
    });
    const { arrow: arrowAt, hide: hidden } = result.middlewareData;
    Object.assign(toast.style, { left: px(result.x), top: px(result.y) });
    toast.dataset.side = result.placement.split('-')[0];
    toast.toggleAttribute('data-anchor-hidden', !anchorSticky && !!element && !!hidden?.referenceHidden);
    if (arrowElement) Object.assign(arrowElement.style, { left: px(arrowAt?.x), top: px(arrowAt?.y) });
  }

  toast.style.position = strategy;
  const stop = autoUpdate(reference, toast, () => place().catch(onLost));
  const removals = new MutationObserver(() => isGone() && onLost());
  removals.observe(document, { subtree: true, childList: true });
  return () => {
    stop();
    removals.disconnect();
  };
}
