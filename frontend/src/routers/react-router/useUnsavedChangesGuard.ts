'use client';
import { useContext } from 'react';
import {
  parsePath,
  UNSAFE_DataRouterContext as DataRouterContext,
  UNSAFE_NavigationContext as NavigationContext,
  type DataRouter,
  type Location,
  type Navigator,
  type To,
} from 'react-router';
import { confirmLeave } from '../../guard/unsavedChanges.ts';
import { useUnsavedChangesGuard as useUnloadGuard } from '../../guard/useUnsavedChangesGuard.ts';
import { stopAll } from '../../shared/listen.ts';
import { blockTraversal } from '../../guard/blockTraversal.ts';
import { useSharedBlocker } from '../../guard/useSharedBlocker.ts';

const BLOCKER_KEY = 'cuelight';

// Not `useBlocker`: a router honours only one, so two dirty forms have to share it.
function blockDataRouter(router: DataRouter): () => void {
  router.getBlocker(
    BLOCKER_KEY,
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && !confirmLeave(),
  );
  return () => router.deleteBlocker(BLOCKER_KEY);
}

// A plain router has no blockers, but its links and `navigate` all go through these two methods.
function blockPlainRouter(navigator: Navigator & { location?: Location }): () => void {
  const restores = (['push', 'replace'] as const).map((name) => {
    const original = navigator[name];
    navigator[name] = (to: To, ...rest) => {
      const { pathname } = typeof to === 'string' ? parsePath(to) : to;
      if (!pathname || pathname === navigator.location?.pathname || confirmLeave())
        original.call(navigator, to, ...rest);
    };
    return () => void (navigator[name] = original);
  });
  return stopAll(blockTraversal(), ...restores);
}

/** Asks before a link, `navigate`, Back, a reload or a close leaves the page while `isDirty`. */
export function useUnsavedChangesGuard(isDirty: boolean, message?: string): () => boolean {
  const dataRouter = useContext(DataRouterContext)?.router;
  const navigator: Navigator | undefined = useContext(NavigationContext)?.navigator;
  useSharedBlocker(isDirty ? dataRouter : undefined, blockDataRouter);
  useSharedBlocker(isDirty && !dataRouter ? navigator : undefined, blockPlainRouter);
  return useUnloadGuard(isDirty, message);
}
