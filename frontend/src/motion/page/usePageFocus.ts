'use client';
import { useRef, type FocusEvent, type RefObject } from 'react';
import { focusQuietly } from '../../shared/focusQuietly.ts';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { isVisible } from './isVisible.ts';

/** What lies over the page and outlasts it: the toasts, and a modal that is staying and does not hold the page. */
const ABOVE_THE_PAGE = 'dialog[open]:not([data-state=leaving],:has(.cue-page)),.cue-layer';

const canHoldFocus = (element: Element): boolean => isVisible(element) && !element.closest('[inert]');

/** The element with focus, if any. A browser takes focus from a hidden or inert one only at its next frame. */
function focusHolder({ activeElement, body }: Document): Element | undefined {
  return activeElement && activeElement !== body && canHoldFocus(activeElement) ? activeElement : undefined;
}

/** Focuses the page's heading, or the page. Until the returned stop, it does so again if that heading is replaced. */
function focusHeading(frame: HTMLElement): () => void {
  let heading: HTMLElement | undefined;

  function land(): void {
    heading = [...frame.querySelectorAll('h1')].find(canHoldFocus);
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
  leaving: boolean;
  moveFocus: boolean;
}

/** Gives focus a place when the page changes. It returns the frame's handler for `onFocusCapture`. */
export function usePageFocus(
  frameRef: RefObject<HTMLElement | null>,
  { pageKey, leaving, moveFocus }: PageFocusOptions,
): (event: FocusEvent<HTMLElement>) => void {
  const previous = useRef({ pageKey, leaving });
  const lastFocused = useRef<HTMLElement>(undefined);

  useClientLayoutEffect(() => {
    const frame = frameRef.current;
    const isNewPage = !Object.is(previous.current.pageKey, pageKey);
    const turnedBack = !isNewPage && previous.current.leaving && !leaving;
    previous.current = { pageKey, leaving };
    if (!frame || !(isNewPage || turnedBack)) return;
    if (isNewPage && moveFocus) return isFocusInPlace(frame) ? undefined : focusHeading(frame);

    // A leaving page is inert, so whatever had focus in it has lost it.
    const dropped = lastFocused.current;
    if (!dropped || focusHolder(frame.ownerDocument)) return;
    if (canHoldFocus(dropped)) focusQuietly(dropped);
    // The person was using a control that has gone, such as a wizard's Next. Tab should go on from here.
    else if (dropped.tabIndex >= 0) focusQuietly(frame);
  }, [frameRef, pageKey, leaving, moveFocus]);

  return (event) => {
    lastFocused.current = event.target;
  };
}
