'use client';
import { useEffect, type RefObject } from 'react';
import { warn } from '../report/warn.ts';
import { startTimeout } from '../time/timeouts.ts';

/** A stylesheet that was only just linked needs time to load. */
const LOAD_MS = 1000;
const checkedRoots = /* @__PURE__ */ new WeakSet<Node>();

/** Whether both our rules and our variables reach an element. */
function isStyled(element: Element): boolean {
  const probe = element.appendChild(element.ownerDocument.createElement('span'));
  probe.className = 'cue-skeleton-lines';
  const style = getComputedStyle(probe);
  const result = style.maxWidth === '100%' && style.getPropertyValue('--cue-fill') !== '';
  probe.remove();
  return result;
}

/**
 * A ref for a part that needs the stylesheet. The page's styles do not reach into a shadow root or another window, so
 * in development it warns, once for each, if the part is drawn there without them.
 */
export function warnIfUnstyled(element: Element | null): void {
  if (process.env.NODE_ENV !== 'production' && element && element.getRootNode() !== document) {
    startTimeout(() => {
      const root = element.getRootNode();
      if (!element.isConnected || checkedRoots.has(root)) return;
      checkedRoots.add(root);
      if (isStyled(element)) return;
      warn(
        'A part is drawn in a shadow root or another window that lacks our styles. Load cuelight/styles.css there, as well as in the page.',
        element,
      );
    }, LOAD_MS);
  }
}

/** `warnIfUnstyled`, for a part whose element has a ref already. */
export function useStylesCheck(ref: RefObject<Element | null>): void {
  useEffect(() => warnIfUnstyled(ref.current), [ref]);
}
