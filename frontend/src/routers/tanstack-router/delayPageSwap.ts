import type { AnyRouter } from '@tanstack/react-router';
import { readyLocation } from './readyLocation.ts';

/** Gives a promise for as long as the router should keep the old page, or undefined if it need not wait. */
export type Delay = () => Promise<void> | undefined;

const delaysOf = /* @__PURE__ */ new WeakMap<AnyRouter, Set<Delay>>();

function waitFor(delays: Set<Delay>): Promise<unknown> | undefined {
  const waits = [...delays].map((delay) => delay()).filter((wait) => wait !== undefined);
  return waits.length > 0 ? Promise.all(waits) : undefined;
}

/** The router hands the swap to this method so that a view transition can put it off, and copes with the wait. */
function delayLoadedPage(router: AnyRouter, delays: Set<Delay>): void {
  const { startViewTransition } = router;
  router.startViewTransition = (swap) => {
    const wait = waitFor(delays);
    if (!wait) return startViewTransition(swap);

    readyLocation.set(router.state.location);
    return wait.then(() => startViewTransition(swap));
  };
}

/** A `pendingComponent` takes another way to the screen, through a method that the router assigns as it renders. */
function delayPendingPage(router: AnyRouter, delays: Set<Delay>): void {
  let { startTransition } = router;
  const delayed: AnyRouter['startTransition'] = (swap, matches) => {
    const { href } = router.latestLocation;
    const wait = matches?.some(({ status }) => status === 'pending') ? waitFor(delays) : undefined;
    if (!wait) return startTransition(swap, matches);
    return wait.then(() => {
      const isOvertaken = router.latestLocation.href !== href;
      // False tells the router that nothing was rendered, as when any other navigation is overtaken.
      if (isOvertaken) return false;
      return startTransition(swap, matches);
    });
  };
  Object.defineProperty(router, 'startTransition', {
    get: () => delayed,
    set(next: AnyRouter['startTransition']) {
      startTransition = next;
    },
  });
}

/**
 * Has the router wait before it swaps pages, until the returned function is called. Its hooks read a store outside
 * React, so an old page cannot be held once the store has moved on. If a later version swaps by other means, nothing
 * waits, and the entry plays alone.
 */
export function delayPageSwap(router: AnyRouter, delay: Delay): () => void {
  const delays = delaysOf.get(router) ?? new Set();
  if (!delaysOf.has(router)) {
    delaysOf.set(router, delays);
    delayLoadedPage(router, delays);
    delayPendingPage(router, delays);
  }
  delays.add(delay);
  return () => delays.delete(delay);
}
