'use client';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { createPageScroll } from './createPageScroll.ts';

/** A history entry, as a router knows it. */
export interface Visit {
  id: string;
  /** Whether Back or Forward led here. */
  returning: boolean;
}

interface PageScrollOptions {
  pageKey: unknown;
  visit?: Visit;
  scrollToTop: boolean;
  restoreScroll: boolean;
}

/** Scrolls when the page on screen changes, which is after the old one's exit. */
export function usePageScroll(frame: RefObject<HTMLElement | null>, options: PageScrollOptions): void {
  const { pageKey, visit, scrollToTop, restoreScroll } = options;
  const [scroll] = useState(() => createPageScroll(frame));
  const arrived = useRef(pageKey);

  useEffect(() => (restoreScroll ? scroll.watch() : undefined), [scroll, restoreScroll]);
  useEffect(() => scroll.stopWaiting, [scroll]);

  useClientLayoutEffect(() => {
    const samePage = Object.is(arrived.current, pageKey);
    scroll.setEntry(visit?.id ?? pageKey, samePage);
    if (samePage) return;
    arrived.current = pageKey;
    scroll.arrive(visit?.returning, scrollToTop, restoreScroll);
  });
}
