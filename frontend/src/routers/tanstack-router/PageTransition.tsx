'use client';
import { useRouterState } from '@tanstack/react-router';
import { useRef, type ReactElement } from 'react';
import { PageFrame } from '../../motion/page/PageFrame.tsx';
import type { PageTransitionProps } from '../../motion/page/PageSwitch.tsx';
import { usePageScroll } from '../../motion/page/scroll/usePageScroll.ts';
import { usePathInMemory } from '../../shared/usePathInMemory.ts';
import { useExitBeforeSwap } from './useExitBeforeSwap.ts';
import { keepsScroll, useRouterScrolling } from './useRouterScrolling.ts';
import { useShownPage } from './useShownPage.ts';
import { useRequiredRouter } from './useSupportedRouter.ts';

/** Animates between routes. Put it around an `<Outlet>`. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  const { scrollToTop = true, restoreScroll } = props;
  const router = useRequiredRouter('PageTransition');
  const frameRef = useRef<HTMLDivElement>(null);
  const state = useRouterState({ router });
  usePathInMemory(state.location.pathname);
  const nextKey = props.transitionKey ?? state.location.pathname;
  const { key, location } = useShownPage({ key: nextKey, location: state.location }, state);

  const exit = useExitBeforeSwap(router, {
    href: state.location.href,
    shownPath: location.pathname,
    isOutdated: !Object.is(key, nextKey),
  });

  const { isReturning } = useRouterScrolling(router, { key, scrollToTop });
  usePageScroll(frameRef, {
    pageKey: key,
    visit: {
      id: location.state.key ?? location.href,
      returning: isReturning,
      hash: location.hash,
      // Where the router records a link's `hashScrollIntoView`.
      ignoresAnchor: location.state.__hashScrollIntoViewOptions === false,
    },
    scrollToTop: scrollToTop && !keepsScroll(router),
    restoreScroll,
  });

  return <PageFrame {...props} {...exit} frameRef={frameRef} transitionKey={key} />;
}
