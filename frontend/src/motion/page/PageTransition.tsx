'use client';
import { Fragment, useRef, useState, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { canAnimate } from '../play.ts';
import { useFrozen } from '../useFrozen.ts';
import { PageFrame, type PageFrameProps } from './PageFrame.tsx';
import { usePageScroll, type Visit } from './usePageScroll.ts';

/** Props of `PageTransition`. */
export interface PageTransitionProps extends PageFrameProps {
  /** Starts a new page at its top, or at its `#hash`. Default true. */
  scrollToTop?: boolean;
  /** Returns to where a page was on Back and Forward. Default true. */
  restoreScroll?: boolean;
}

/** `PageTransition` for a router that can tell which history entry it is on. */
export function PageSwitch(props: PageTransitionProps & { visit?: Visit }): ReactElement {
  const { children, transitionKey, visit, scrollToTop = true, restoreScroll = true } = props;
  const frameRef = useRef<HTMLDivElement>(null);
  const onScreen = useRef(transitionKey);
  // Set by an urgent update: a transition would hold the faded page on screen while a lazy one loads.
  const [exited, setExited] = useState(false);
  const leaving = !Object.is(onScreen.current, transitionKey) && !exited && canAnimate();
  const page = useFrozen({ key: transitionKey, children, visit }, leaving);

  useClientLayoutEffect(() => {
    onScreen.current = page.key;
    if (exited) setExited(false);
  });

  usePageScroll(frameRef, { pageKey: page.key, visit: page.visit, scrollToTop, restoreScroll });

  return (
    <PageFrame
      {...props}
      {...{ frameRef, leaving }}
      transitionKey={page.key}
      onExited={() => setExited(true)}
    >
      <Fragment key={page.key}>{page.children}</Fragment>
    </PageFrame>
  );
}

/** Plays the old page's exit, then the new page's entry, whenever `transitionKey` changes. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  return <PageSwitch {...props} />;
}
