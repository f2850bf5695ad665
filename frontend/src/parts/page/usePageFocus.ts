'use client';
import { useRef, type FocusEvent, type RefObject } from 'react';
import { isVisible } from '../../base/dom/isVisible.ts';
import { focusQuietly } from '../../base/focus/focusQuietly.ts';
import { isInReach } from '../../base/focus/rescueFocus.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

/** What lies over the page and outlasts it: the toasts, and a modal that is staying and does not hold the page. */
const ABOVE_THE_PAGE = 'dialog[open]:not([data-state=leaving],:has(.cue-page)),.cue-layer';

/** The element with focus, if any. A browser takes focus from a hidden or inert one only at its next frame. */
function focusHolder({ activeElement, body }: Document): Element | undefined {
  return activeElement && activeElement !== body && isInReach(activeElement) ? activeElement : undefined;
}

/** Focuses the page's heading, or the page. Until the returned stop, it does so again if that heading is replaced. */
function focusHeading(frame: HTMLElement): () => void {
  let heading: HTMLElement | undefined;

  function land(): void {
    heading = [...frame.querySelectorAll('h1')].find(isInReach);
    focusQuietly(heading ?? frame);
    if (heading) observer?.observe(heading);
  }

  // A loading page's heading goes when the page comes. Being removed or hidden counts as a change of size.
  function onResize(): void {
    const holder = focusHolder(frame.ownerDocument);
    if (!heading || holder === heading) return;
    observer?.disconnect();
    if (!holder && !isVisible(heading)) land();
  }

  const observer = globalThis.ResizeObserver ? new ResizeObserver(onResize) : undefined;
  land();
  return () => observer?.disconnect();
}

/** Whether focus is where it should be already: the new page placed it, or it is in a modal or a toast. */
function isFocusInPlace(frame: HTMLElement): boolean {
  const holder = focusHolder(frame.ownerDocument);
  if (!holder || holder === frame) return false;
  return frame.contains(holder) || holder.closest(ABOVE_THE_PAGE) !== null;
}

interface PageFocusOptions {
  pageKey: unknown;
  moveFocus: boolean;
}

/** Gives focus a place when the page changes. It returns the frame's handler for `onFocusCapture`. */
export function usePageFocus(
  frameRef: RefObject<HTMLElement | null>,
  { pageKey, moveFocus }: PageFocusOptions,
): (event: FocusEvent<HTMLElement>) => void {
  const previousKey = useRef(pageKey);
  const lastFocused = useRef<HTMLElement>(undefined);

  useClientLayoutEffect(() => {
    const frame = frameRef.current;
    const isNewPage = !Object.is(previousKey.current, pageKey);
    previousKey.current = pageKey;
    if (!frame || !isNewPage) return;
    if (moveFocus) return isFocusInPlace(frame) ? undefined : focusHeading(frame);

    // The person was using a control that has gone, such as a wizard's Next. Tab should go on from here.
    const dropped = lastFocused.current;
    const wasControl = dropped !== undefined && !isInReach(dropped) && dropped.tabIndex >= 0;
    if (wasControl && !focusHolder(frame.ownerDocument)) focusQuietly(frame);
  }, [frameRef, pageKey, moveFocus]);

  return (event) => {
    lastFocused.current = event.target;
  };
}
