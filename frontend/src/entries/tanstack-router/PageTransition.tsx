'use client';
import { useRouterState } from '@tanstack/react-router';
import { useMemo, type ReactElement } from 'react';
import { usePathInMemory } from '../../base/address/usePathInMemory.ts';
import { PageSwitch, type PageTransitionProps } from '../../parts/page/PageSwitch.tsx';
import { keepsScroll, useRouterScrolling } from './useRouterScrolling.ts';
import { useShownPage } from './useShownPage.ts';
import { useRequiredRouter } from './useSupportedRouter.ts';

/** Animates between routes. Put it around an `<Outlet>`. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  const { scrollToTop = true, restoreScroll = true } = props;
  const router = useRequiredRouter('PageTransition');
  const state = useRouterState({ router });
  usePathInMemory(state.location.pathname);
  const nextKey = props.transitionKey ?? state.location.pathname;
  const { key, location } = useShownPage({ key: nextKey, location: state.location }, state);
  const entry = location.state.key ?? location.href;
  const { isReturning } = useRouterScrolling(router, { key, nextKey, entry, scrollToTop, restoreScroll });
  // Read as the navigation starts, because some versions have forgotten it by the time that the page shows.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const staysPut = useMemo(() => keepsScroll(router), [router, state.location]);

  return (
    <PageSwitch
      {...props}
      transitionKey={key}
      visit={{
        id: entry,
        returning: isReturning,
        hash: location.hash,
        // Where the router records a link's `hashScrollIntoView`.
        ignoresAnchor: location.state.__hashScrollIntoViewOptions === false,
      }}
      scrollToTop={scrollToTop && !staysPut}
    />
  );
}
