'use client';
import type { AnyRouter, RouterHistory } from '@tanstack/react-router';
import { isSamePath } from '../../parts/guard/isSamePath.ts';
import { requestDeparture } from '../../parts/guard/requestDeparture.ts';
import { useRouterGuard, type GuardOptions } from '../../parts/guard/useRouterGuard.ts';
import { useSharedBlocker } from '../../parts/guard/useSharedBlocker.ts';
import { whenUndone } from '../../parts/guard/whenUndone.ts';
import { useSupportedRouter } from './useSupportedRouter.ts';

/** Older versions, 1.120 and 1.150 among them, keep the promise under this name. */
type OlderRouter = { commitLocationPromise?: { resolve?: () => void } };

/**
 * Resolves the promise of a `navigate()` that was stopped. The router does that only at the end of a load, so whatever
 * awaits it would wait for ever. The promise is private; if a later version moves it again, this does nothing.
 */
function settleNavigation(router: AnyRouter & OlderRouter): void {
  // The load in hand will resolve it. Doing so now would also resolve that load's own `navigate()`, too early.
  if (router.state.isLoading) return;
  const promise = router._commitPromise ?? router.commitLocationPromise;
  promise?.resolve?.();
}

function blockRouter(router: AnyRouter): () => void {
  const history: RouterHistory = router.history;
  return history.block({
    // The guard has its own listener, which knows when the person has agreed already.
    enableBeforeUnload: false,

    // The router could await the answer, but during a Back it would leave the wrong address showing meanwhile.
    blockerFn({ currentLocation: from, nextLocation: to, action }) {
      if (isSamePath(from.pathname, to.pathname)) return false;

      function resume(): void {
        if (action === 'PUSH') history.push(to.href, to.state);
        else if (action === 'REPLACE') history.replace(to.href, to.state);
        else history.go(to.state.__TSR_index - history.location.state.__TSR_index);
      }

      const currentPage = (): string => history.location.pathname;
      const departure = { from: from.href, to: to.href, resume, currentPage, undone: whenUndone() };
      const isStopped = requestDeparture(departure) !== 'allowed';
      if (isStopped) settleNavigation(router);
      return isStopped;
    },
  });
}

/** Asks before a link, `navigate`, Back, a reload or a close leaves the page while `isDirty`. */
export function useUnsavedChangesGuard(
  isDirty: boolean,
  message?: string,
  options?: GuardOptions,
): () => boolean {
  const router = useSupportedRouter();
  useSharedBlocker(isDirty ? router : undefined, blockRouter);
  return useRouterGuard(isDirty, message, options);
}
