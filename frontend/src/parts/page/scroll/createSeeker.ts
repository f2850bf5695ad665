import type { RefObject } from 'react';
import { jumpTo, scrollerOf } from '../../../base/dom/scrollerOf.ts';
import { findAnchor } from './anchors.ts';
import { pageScrollerOf } from './pageScrollerOf.ts';
import { isAtEnd, retryEachFrame, TOLERANCE_PX } from './retryEachFrame.ts';
import { wasLoadedAgain } from './savedTop.ts';

/** Where a page should be scrolled to: a position, or the element that an anchor names. */
export type Place = { top: number } | { anchor: string };

/** Takes a page to a place, and waits for that place if the page is still loading. */
export interface Seeker {
  seek: (place: Place) => void;
  /** The place that it is still waiting for. */
  awaited: () => Place | undefined;
  giveUp: () => void;
  /** Takes up a wait that was paused, and returns the function that pauses. It suits an effect, which may run twice. */
  resume: () => () => void;
}

function reachPosition(frame: HTMLElement | null, top: number): boolean {
  const scroller = pageScrollerOf(frame);
  jumpTo(scroller, top);
  return Math.abs(scroller.scrollTop - top) < TOLERANCE_PX;
}

function reachAnchor(frame: HTMLElement | null, anchor: string): boolean {
  const target = findAnchor(anchor);
  if (!target) return false;
  // Measured at rest, or the entry's slide would be scrolled in as well. Only !important outranks an animation.
  frame?.style.setProperty('transform', 'none', 'important');
  target.scrollIntoView?.({ behavior: 'instant' });
  // At the page's end the target may be short of the top, until what lies below it has loaded.
  const isReached = !isAtEnd(scrollerOf(target.parentElement ?? target));
  frame?.style.removeProperty('transform');
  return isReached;
}

/** Makes the seeker of one frame. */
export function createSeeker(frameRef: RefObject<HTMLElement | null>): Seeker {
  let awaited: Place | undefined;
  let stopRetrying: (() => void) | undefined;

  function pause(): void {
    stopRetrying?.();
    stopRetrying = undefined;
  }

  function giveUp(): void {
    pause();
    awaited = undefined;
  }

  function seek(place: Place): void {
    const attempt = (): boolean =>
      'top' in place
        ? reachPosition(frameRef.current, place.top)
        : reachAnchor(frameRef.current, place.anchor);
    giveUp();
    // Under jsdom nothing has a size, so there is nothing to wait for.
    if (attempt() || !globalThis.ResizeObserver) return;
    awaited = place;
    stopRetrying = retryEachFrame(attempt, {
      getScroller: () => pageScrollerOf(frameRef.current),
      onEnd: giveUp,
    });
  }

  function resume(): () => void {
    if (awaited) seek(awaited);
    return pause;
  }

  return { seek, giveUp, resume, awaited: () => awaited };
}

/** Whether the anchor in the address that a page was opened at is ours to go to. */
export function shouldScrollToInitialAnchor(frame: HTMLElement | null, anchor: string): boolean {
  if (!anchor) return false;
  // On a first visit, the browser has been there already, or the person has scrolled while the scripts loaded.
  if (!wasLoadedAgain()) return pageScrollerOf(frame).scrollTop === 0;
  const browserRestored = history.scrollRestoration === 'auto' && findAnchor(anchor) !== undefined;
  return !browserRestored;
}
