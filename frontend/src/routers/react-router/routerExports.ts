/*
 * Everything that this entry takes from react-router. Its versions export different names, and a named import of a
 * missing one stops the app's build before we can say what is wrong. So each is read as `ReactRouter?.name`: webpack
 * does not check that form, and Vite can still drop the rest of the router.
 */
import type { Context } from 'react';
import * as ReactRouter from 'react-router';

/** Any release may move or drop a private context, or change what it holds. */
export type PrivateContext = Context<unknown> | undefined;

interface PrivateExports {
  UNSAFE_DataRouterContext?: PrivateContext;
  UNSAFE_DataRouterStateContext?: PrivateContext;
  UNSAFE_DataRouterDataContext?: PrivateContext;
  UNSAFE_LocationContext?: PrivateContext;
  UNSAFE_NavigationContext?: PrivateContext;
  UNSAFE_RouteContext?: PrivateContext;
}

export const useLocation = ReactRouter?.useLocation;
export const useNavigation = ReactRouter?.useNavigation;
export const useNavigationType = ReactRouter?.useNavigationType;
export const useInRouterContext = ReactRouter?.useInRouterContext;

export const DataRouterContext = (ReactRouter as PrivateExports)?.UNSAFE_DataRouterContext;
export const StateContext = (ReactRouter as PrivateExports)?.UNSAFE_DataRouterStateContext;
export const LocationContext = (ReactRouter as PrivateExports)?.UNSAFE_LocationContext;
export const NavigationContext = (ReactRouter as PrivateExports)?.UNSAFE_NavigationContext;
export const RouteContext = (ReactRouter as PrivateExports)?.UNSAFE_RouteContext;

/**
 * From 8.4, loader data has a context of its own. Versions 6 and 7 do not export it, so `ReactRouter?.name` would make
 * Vite warn of a missing export in every build on those. An `in` check avoids the warning. Its price is that, on 8.4 or
 * later, Vite 8 no longer drops the unused parts of react-router.
 */
function findLoaderDataContext(): PrivateContext {
  if ('UNSAFE_DataRouterDataContext' in ReactRouter) {
    const { UNSAFE_DataRouterDataContext } = ReactRouter as PrivateExports;
    return UNSAFE_DataRouterDataContext;
  }
  return undefined;
}

export const LoaderDataContext = /* @__PURE__ */ findLoaderDataContext();

/** Throws if the installed react-router is too old for this entry. */
export function assertSupportedVersion(): void {
  if (useInRouterContext !== undefined) return;
  throw new Error(
    "'cuelight/react-router' needs react-router 6 or later. Upgrade it, or import from 'cuelight', which needs no router.",
  );
}
