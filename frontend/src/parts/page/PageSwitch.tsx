'use client';
import { useRef, useState, type ReactElement } from 'react';
import { jumpTo } from '../../base/dom/scrollerOf.ts';
import { AroundCommit } from '../../base/react/AroundCommit.tsx';
import { createPageExit } from './createPageExit.ts';
import { PageFrame, type PageFrameProps } from './PageFrame.tsx';
import type { Visit } from './scroll/createPageScroll.ts';
import { usePageScroll } from './scroll/usePageScroll.ts';
import { usePageEntry } from './usePageEntry.ts';

/** Props of `PageTransition`. */
export interface PageTransitionProps extends PageFrameProps {
  /** Starts a new page at its top, or at its `#hash`. Default true. */
  scrollToTop?: boolean;
  /** Returns to where a page was on Back and Forward. Default true. */
  restoreScroll?: boolean;
}

/** Swaps the page as soon as its key changes. A picture of the old one plays the exit, and then the new one is seen. */
export function PageSwitch(props: PageTransitionProps & { visit?: Visit }): ReactElement {
  const { transitionKey: pageKey, visit, scrollToTop, restoreScroll } = props;
  const frameRef = useRef<HTMLDivElement>(null);
  const [exit] = useState(() => createPageExit(frameRef));
  const shownKey = useRef(pageKey);
  /** Each page has a frame of its own. Where the frame is what scrolls, the next starts where this one was. */
  const ownScrollTop = useRef(0);

  function beforeCommit(): void {
    if (Object.is(shownKey.current, pageKey)) return;
    ownScrollTop.current = frameRef.current?.scrollTop ?? 0;
    exit.prepare(props);
  }

  function afterCommit(): void {
    if (frameRef.current && ownScrollTop.current > 0) jumpTo(frameRef.current, ownScrollTop.current);
    ownScrollTop.current = 0;
    shownKey.current = pageKey;
  }

  usePageScroll(frameRef, { pageKey, visit, scrollToTop, restoreScroll });
  usePageEntry(frameRef, { ...props, pageKey, afterExit: exit.afterExit });

  return (
    <AroundCommit before={beforeCommit} after={afterCommit} onHide={exit.end}>
      <PageFrame {...props} frameRef={frameRef} />
    </AroundCommit>
  );
}
