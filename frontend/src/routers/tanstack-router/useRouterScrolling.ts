'use client';
import type { AnyRouter, RouterHistory } from '@tanstack/react-router';
import { useRef } from 'react';
import { jumpTo } from '../../motion/scrollerOf.ts';
import { stopAll } from '../../shared/listen.ts';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { useLatest } from '../../shared/useLatest.ts';

/** Whether the navigation in hand has `resetScroll={false}`. The router's record of it is private, and has moved. */
export function keepsScroll(router: AnyRouter & { resetNextScroll?: boolean }): boolean {
  const resetsScroll = router._scroll?.n ?? router.resetNextScroll;
  return resetsScroll === false;
}

interface RouterScrolling {
  /** Whether Back or Forward led to the router's location. */
  isReturning: boolean;
}

/**
 * The router scrolls the window to its top after every navigation, even Back, and just after we have placed the page.
 * This takes that back, where the place is ours to choose.
 */
export function useRouterScrolling(
  router: AnyRouter,
  page: { key: unknown; scrollToTop: boolean },
): RouterScrolling {
  const latest = useLatest(page);
  const isReturning = useRef(false);

  useClientLayoutEffect(() => {
    const history: RouterHistory = router.history;
    let settledKey = latest.current.key;
    let isFirstLoad = router.state.resolvedLocation === undefined;
    let ourTop = 0;

    function isOursToPlace(hash: string): boolean {
      // With its own restoration on, the router is right, except that it measures a hash in the middle of the entry.
      if (router.options.scrollRestoration) return hash !== '' && latest.current.scrollToTop && isOnNewPage();
      return isOnNewPage() || isReturning.current;
    }
    const isOnNewPage = (): boolean => isFirstLoad || !Object.is(settledKey, latest.current.key);

    return stopAll(
      history.subscribe(({ action }) => {
        isReturning.current = action.type !== 'PUSH' && action.type !== 'REPLACE';
      }),
      router.subscribe('onResolved', () => {
        ourTop = scrollY;
      }),
      router.subscribe('onRendered', ({ toLocation }) => {
        if (isOursToPlace(toLocation.hash))
          jumpTo(document.scrollingElement ?? document.documentElement, ourTop);
        settledKey = latest.current.key;
        isFirstLoad = false;
      }),
    );
  }, [router, latest]);

  return { isReturning: isReturning.current };
}
