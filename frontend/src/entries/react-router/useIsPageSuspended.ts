'use client';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { listen } from '../../base/events/listen.ts';
import { useLocation } from './routerExports.ts';
import { useRouterObjects } from './useRouterObjects.ts';

/** The key of a history entry that the router did not write, and so may never render. */
const FOREIGN_KEY = 'default';

/** The key of the history entry that the router is on, whether or not React has rendered it. */
function useCurrentKey(): string | undefined {
  const { dataRouter, history } = useRouterObjects();
  const subscribe = useCallback(
    // A plain history takes only one listener, which is the router's own.
    (onChange: () => void) =>
      dataRouter?.subscribe(onChange) ?? listen(globalThis.navigation, 'currententrychange', onChange),
    [dataRouter],
  );
  const getKey = (): string | undefined => (dataRouter?.state ?? history)?.location?.key;
  return useSyncExternalStore(subscribe, getKey, getKey);
}

/**
 * Whether the router has moved to a page that React cannot show yet, such as one from `React.lazy`. The router renders
 * in a transition, so the old page stays meanwhile, and none of its hooks tells of the wait.
 */
export function useIsPageSuspended(): boolean {
  const currentKey = useCurrentKey();
  const location = useLocation();
  // `location.key` will not do, since `<Routes location>` swaps it for the key of a page in the background.
  const [shown, setShown] = useState({ location, key: currentKey });
  if (shown.location !== location) setShown({ location, key: currentKey });
  return currentKey !== shown.key && currentKey !== FOREIGN_KEY;
}
