import type { Blocker, DataRouter, Location } from 'react-router';
import { requestDeparture } from '../../parts/guard/requestDeparture.ts';
import { whenUndone } from '../../parts/guard/whenUndone.ts';
import { hrefOf } from './hrefOf.ts';

const BLOCKER_KEY = 'cuelight';

function mayLeave(router: DataRouter, from: Location, to: Location): boolean {
  let stopped: Blocker | undefined;

  function resume(): void {
    if (stopped?.state !== 'blocked') return;
    // It drops the record when it revalidates or the form is saved, and `proceed` throws without it.
    router.state.blockers.set(BLOCKER_KEY, stopped);
    stopped.proceed();
  }

  const currentPage = (): string => router.state.location.pathname;
  const departure = { from: hrefOf(from), to: hrefOf(to), resume, currentPage, undone: whenUndone() };
  const verdict = requestDeparture(departure);
  if (verdict === 'held') {
    // The router records a stopped navigation, with the means to carry it out, as soon as its blocker returns.
    const unsubscribe = router.subscribe(({ blockers }) => {
      stopped = blockers.get(BLOCKER_KEY);
      unsubscribe();
    });
  }
  return verdict === 'allowed';
}

/** Asks before a data router leaves the page. It is not `useBlocker`, since two dirty forms have to share one. */
export function blockDataRouter(router: DataRouter): () => void {
  router.getBlocker(
    BLOCKER_KEY,
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && !mayLeave(router, currentLocation, nextLocation),
  );
  return () => router.deleteBlocker(BLOCKER_KEY);
}
