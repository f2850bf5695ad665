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
  UNSAFE_NavigationContext?: PrivateContext;
}

export const useLocation = ReactRouter?.useLocation;
export const useNavigation = ReactRouter?.useNavigation;
export const useNavigationType = ReactRouter?.useNavigationType;
export const useInRouterContext = ReactRouter?.useInRouterContext;

export const DataRouterContext = (ReactRouter as PrivateExports)?.UNSAFE_DataRouterContext;
export const NavigationContext = (ReactRouter as PrivateExports)?.UNSAFE_NavigationContext;

/** Throws if the installed react-router is too old for this entry. */
export function assertSupportedVersion(): void {
  if (useInRouterContext !== undefined) return;
  throw new Error(
    "'cuelight/react-router' needs react-router 6 or later. Upgrade it, or import from 'cuelight', which needs no router.",
  );
}
