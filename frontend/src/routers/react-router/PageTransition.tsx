'use client';
import type { ReactElement, ReactNode } from 'react';
import { PageSwitch, type PageTransitionProps } from '../../motion/page/PageSwitch.tsx';
import { usePathInMemory } from '../../shared/usePathInMemory.ts';
import {
  DataRouterContext,
  LoaderDataContext,
  LocationContext,
  RouteContext,
  StateContext,
  useLocation,
  useNavigationType,
  type PrivateContext,
} from './routerExports.ts';
import { hasField, usePrivateContext } from './usePrivateContext.ts';
import { useAssertRouter } from './useAssertRouter.ts';

function provide(Context: PrivateContext, value: unknown, children: ReactNode): ReactNode {
  return Context ? <Context.Provider value={value}>{children}</Context.Provider> : children;
}

/**
 * Provides the router's contexts again inside the page, so that a leaving page is held with its own params and data.
 * `isComplete` is false if this version keeps any of that elsewhere. A held page would then lose it, and might throw.
 */
function useOwnContexts(children: ReactNode): { page: ReactNode; isComplete: boolean } {
  const located = usePrivateContext(LocationContext);
  const route = usePrivateContext(RouteContext);
  const state = usePrivateContext(StateContext);
  const data = usePrivateContext(LoaderDataContext);
  const isPlainRouter = usePrivateContext(DataRouterContext) === null;

  const hasRoute = hasField(located, 'location') && hasField(route, 'outlet') && hasField(route, 'matches');
  const hasData =
    hasField(state, 'matches') && (hasField(state, 'loaderData') || hasField(data, 'loaderData'));

  let page = provide(RouteContext, route, children);
  page = provide(LocationContext, located, page);
  page = provide(LoaderDataContext, data, page);
  page = provide(StateContext, state, page);
  return { page, isComplete: hasRoute && (isPlainRouter || hasData) };
}

/** Animates between routes. Put it around `<Routes>` or an `<Outlet>`. */
export function PageTransition({ children, ...props }: PageTransitionProps): ReactElement {
  useAssertRouter('PageTransition');
  const { key, pathname, hash } = useLocation();
  usePathInMemory(pathname);
  const returning = useNavigationType() === 'POP';
  const { page, isComplete } = useOwnContexts(children);

  return (
    <PageSwitch
      {...props}
      transitionKey={props.transitionKey ?? pathname}
      visit={{ id: key + pathname, returning, hash }}
      canHoldPage={isComplete}
    >
      {page}
    </PageSwitch>
  );
}
