'use client';
import type { DataRouter, Location, Navigator } from 'react-router';
import { DataRouterContext, NavigationContext } from './routerExports.ts';
import { hasField, usePrivateContext } from './usePrivateContext.ts';

/** The history object behind `<BrowserRouter>` and its kin. */
export type PlainHistory = Navigator & { location?: Location };

const isDataRouter = (router: unknown): router is DataRouter => hasField(router, 'getBlocker');

const isHistory = (navigator: unknown): navigator is PlainHistory =>
  hasField(navigator, 'push') && hasField(navigator, 'replace');

/** The object that navigates: a data router, or a plain router's history. A later version may give us neither. */
export function useRouterObjects(): { dataRouter?: DataRouter; history?: PlainHistory } {
  const data = usePrivateContext(DataRouterContext);
  const navigation = usePrivateContext(NavigationContext);
  if (hasField(data, 'router') && isDataRouter(data.router)) return { dataRouter: data.router };

  // A data router has a navigator too, but its links do not go through it.
  const isPlainRouter = data === null;
  const navigator = hasField(navigation, 'navigator') ? navigation.navigator : undefined;
  return isPlainRouter && isHistory(navigator) ? { history: navigator } : {};
}
