'use client';
import { useEffect, useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../../base/react/useClientLayoutEffect.ts';
import { createPageScroll, type Visit } from './createPageScroll.ts';
import { createSeeker } from './createSeeker.ts';

interface PageScrollOptions {
  pageKey: unknown;
  visit?: Visit;
  scrollToTop?: boolean;
  restoreScroll?: boolean;
}

/** Scrolls when the page changes. */
export function usePageScroll(frameRef: RefObject<HTMLElement | null>, options: PageScrollOptions): void {
  const { pageKey, visit, scrollToTop = true, restoreScroll = true } = options;
  const [seeker] = useState(() => createSeeker(frameRef));
  const [scroll] = useState(() => createPageScroll(frameRef, seeker));

  useClientLayoutEffect(() => scroll.show({ pageKey, visit, scrollToTop, restoreScroll }));
  useEffect(() => (restoreScroll ? scroll.watch() : undefined), [scroll, restoreScroll]);
  useEffect(() => seeker.resume(), [seeker]);
}
