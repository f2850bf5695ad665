'use client';
import { useRef, useState, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { canAnimate } from '../play.ts';
import { useFrozen } from '../useFrozen.ts';
import { PageFrame, type PageFrameProps } from './PageFrame.tsx';
import type { Visit } from './scroll/createPageScroll.ts';
import { usePageScroll } from './scroll/usePageScroll.ts';

/** Props of `PageTransition`. */
export interface PageTransitionProps extends PageFrameProps {
  /** Starts a new page at its top, or at its `#hash`. Default true. */
  scrollToTop?: boolean;
  /** Returns to where a page was on Back and Forward. Default true. */
  restoreScroll?: boolean;
}

interface RouterProps {
  visit?: Visit;
  /** False where the old children would show the next page's data, so that the entry plays alone. */
  canHoldPage?: boolean;
}

/** Holds the old children on screen for their exit, and then switches to the new ones. */
export function PageSwitch(props: PageTransitionProps & RouterProps): ReactElement {
  const { children, transitionKey, visit, canHoldPage = true, scrollToTop, restoreScroll } = props;
  const frameRef = useRef<HTMLDivElement>(null);
  const keyOnScreen = useRef(transitionKey);
  // Set by an urgent update: a transition would hold the faded page on screen while a lazy one loads.
  const [hasExited, setHasExited] = useState(false);
  const isOutdated = !Object.is(keyOnScreen.current, transitionKey);
  const leaving = isOutdated && !hasExited && canHoldPage && canAnimate();
  const page = useFrozen({ key: transitionKey, children, visit }, leaving);

  useClientLayoutEffect(() => {
    keyOnScreen.current = page.key;
    if (hasExited) setHasExited(false);
  });

  // An Activity that hides the page in the middle of its exit must not bring it back to finish.
  useClientLayoutEffect(() => () => setHasExited(true), []);

  usePageScroll(frameRef, { pageKey: page.key, visit: page.visit, scrollToTop, restoreScroll });

  return (
    <PageFrame
      {...props}
      frameRef={frameRef}
      transitionKey={page.key}
      leaving={leaving}
      onExited={() => setHasExited(true)}
    >
      {page.children}
    </PageFrame>
  );
}
