'use client';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { isDuringPopState } from '../../base/address/isDuringPopState.ts';
import { listen } from '../../base/events/listen.ts';
import { anchorIn, findAnchor } from '../../parts/page/scroll/anchors.ts';
import { createSeeker, shouldScrollToInitialAnchor } from '../../parts/page/scroll/createSeeker.ts';

/** Scrolls to a `#hash` whose target comes after its page. The browser and Next each look for it only once. */
export function useLateAnchor(frameRef: RefObject<HTMLElement | null>, pathname: string): void {
  const [seeker] = useState(() => createSeeker(frameRef));
  const shownPath = useRef<string>(undefined);
  const returningTo = useRef<string>(undefined);

  useEffect(() => seeker.resume(), [seeker]);

  useEffect(() => {
    return listen(window, 'popstate', () => {
      returningTo.current = location.href;
    });
  }, []);

  useEffect(() => {
    if (shownPath.current === pathname) return;
    const isFirstPage = shownPath.current === undefined;
    const isReturning = returningTo.current === location.href || isDuringPopState();
    shownPath.current = pathname;
    returningTo.current = undefined;
    seeker.giveUp();

    const anchor = anchorIn(location.hash);
    const isOwed = isFirstPage
      ? shouldScrollToInitialAnchor(frameRef.current, anchor)
      : !isReturning && !findAnchor(anchor);
    if (anchor && isOwed) seeker.seek({ anchor });
  }, [frameRef, pathname, seeker]);
}
