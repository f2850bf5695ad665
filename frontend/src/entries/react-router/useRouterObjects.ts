'use client';
import { createContext, useContext } from 'react';
import type { DataRouter, Location, Navigator } from 'react-router';
import { isObject } from '../../base/values/isObject.ts';
import { DataRouterContext, NavigationContext, type PrivateContext } from './routerExports.ts';

const Missing = /* @__PURE__ */ createContext<unknown>(undefined);

/** The value of one of the router's private contexts, or undefined if this version does not export it. */
function usePrivateContext(context: PrivateContext): unknown {
  return useContext(context ?? Missing);
}

/** Whether a value is an object with this field. Nothing else is known of what a private context holds. */
function hasField<Name extends string>(value: unknown, name: Name): value is Record<Name, unknown> {
  return isObject(value) && name in value;
}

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
