'use client';
import { useContext, type ReactElement } from 'react';
import {
  NavigationType,
  UNSAFE_DataRouterStateContext as DataContext,
  UNSAFE_LocationContext as LocationContext,
  UNSAFE_RouteContext as RouteContext,
} from 'react-router';
import { PageSwitch, type PageTransitionProps } from '../../motion/page/PageTransition.tsx';

/** Animates between routes. Put it around `<Routes>` or an `<Outlet>`. */
export function PageTransition({ children, ...props }: PageTransitionProps): ReactElement {
  const located = useContext(LocationContext);
  const route = useContext(RouteContext);
  const data = useContext(DataContext);
  if (!located) {
    throw new Error(
      "PageTransition from 'cuelight/react-router' needs a router around it. Without one, import it from 'cuelight'.",
    );
  }
  const { location, navigationType } = located;

  // The router's contexts are provided again inside the page, so a leaving page is held with its own params and data.
  return (
    <PageSwitch
      {...props}
      transitionKey={props.transitionKey ?? location.pathname}
      visit={{ id: location.key + location.pathname, returning: navigationType === NavigationType.Pop }}
    >
      <DataContext.Provider value={data}>
        <LocationContext.Provider value={located}>
          <RouteContext.Provider value={route}>{children}</RouteContext.Provider>
        </LocationContext.Provider>
      </DataContext.Provider>
    </PageSwitch>
  );
}
