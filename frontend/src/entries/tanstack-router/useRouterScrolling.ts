'use client';
import type { AnyRouter, RouterHistory } from '@tanstack/react-router';
import { useRef } from 'react';
import { jumpTo } from '../../base/dom/scrollerOf.ts';
import { listen, stopAll } from '../../base/events/listen.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useLatest } from '../../base/react/useLatest.ts';

/** Whether the navigation in hand has `resetScroll={false}`. The router's record of it is private, and has moved. */
export function keepsScroll(router: AnyRouter & { resetNextScroll?: boolean }): boolean {
  const resetsScroll = router._scroll?.n ?? router.resetNextScroll;
  return resetsScroll === false;
}

interface ScrolledPage {
  /** The key of the page on screen. */
  key: unknown;
  /** The key of the page that the router is on its way to, or is at. */
  nextKey: unknown;
  /** The history entry on screen. */
  entry: string;
  scrollToTop: boolean;
  restoreScroll: boolean;
}

interface RouterScrolling {
  /** Whether Back or Forward led to the router's location. */
  isReturning: boolean;
}

/**
 * The router scrolls the window to its top for every navigation, even Back. By its version and the shape of the route
 * tree, that is just after we have placed the new page, or while the old one is still on screen. This takes that back,
 * where the place is ours to choose.
 */
export function useRouterScrolling(router: AnyRouter, page: ScrolledPage): RouterScrolling {
  const latest = useLatest(page);
  const isReturning = useRef(false);
  /** Where the window was before the router scrolled it. The event for that scroll comes only with the next frame. */
  const ourTop = useRef(0);

  useClientLayoutEffect(() => {
    ourTop.current = scrollY;
  }, [page.key, page.entry]);

  useClientLayoutEffect(() => {
    const history: RouterHistory = router.history;
    let settledKey = latest.current.key;
    let isFirstLoad = router.state.resolvedLocation === undefined;

    function isOursToPlace(hash: string): boolean {
      const { key, nextKey, scrollToTop, restoreScroll } = latest.current;
      if (!Object.is(key, nextKey)) return true;
      const isOnNewPage = isFirstLoad || !Object.is(settledKey, key);
      if (!router.options.scrollRestoration) return isOnNewPage || isReturning.current;

      // With its own restoration on, the router is right, except that it measures a hash in the middle of the entry,
      // and that older versions miss a scroll made just before the page was left.
      const hasNoRecord = isReturning.current && restoreScroll && scrollY === 0;
      return isOnNewPage && (hasNoRecord || (hash !== '' && scrollToTop));
    }

    return stopAll(
      history.subscribe(({ action }) => {
        isReturning.current = action.type !== 'PUSH' && action.type !== 'REPLACE';
        settledKey = latest.current.key;
      }),
      listen(window, 'scroll', () => (ourTop.current = scrollY), { passive: true }),
      router.subscribe('onRendered', ({ toLocation }) => {
        if (isOursToPlace(toLocation.hash))
          jumpTo(document.scrollingElement ?? document.documentElement, ourTop.current);
        isFirstLoad = false;
      }),
    );
  }, [router, latest]);

  return { isReturning: isReturning.current };
}
