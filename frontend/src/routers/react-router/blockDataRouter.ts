import type { Blocker, DataRouter } from 'react-router';
import { requestDeparture } from '../../guard/requestDeparture.ts';
import { whenUndone } from '../../guard/whenUndone.ts';

const BLOCKER_KEY = 'cuelight';

function mayLeave(router: DataRouter): boolean {
  // The router records a stopped navigation, with the means to carry it out, just after its blocker returns.
  let stopped: Blocker | undefined;
  queueMicrotask(() => {
    stopped = router.state.blockers.get(BLOCKER_KEY);
  });

  function resume(): void {
    if (stopped?.state !== 'blocked') return;
    // It drops the record when it revalidates or the form is saved, and `proceed` throws without it.
    router.state.blockers.set(BLOCKER_KEY, stopped);
    stopped.proceed();
  }

  const currentPage = (): string => router.state.location.pathname;
  return requestDeparture({ resume, currentPage, undone: whenUndone() }) === 'allowed';
}

/** Asks before a data router leaves the page. It is not `useBlocker`, since two dirty forms have to share one. */
export function blockDataRouter(router: DataRouter): () => void {
  router.getBlocker(
    BLOCKER_KEY,
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && !mayLeave(router),
  );
  return () => router.deleteBlocker(BLOCKER_KEY);
}
