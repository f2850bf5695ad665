'use client';
import { useRef, type RefObject } from 'react';
import { stopVariant } from '../../base/motion/playVariant.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { enterPage, type PageStyle } from './enterPage.ts';

interface PageEntryOptions extends PageStyle {
  pageKey: unknown;
  /** Puts the entry off until the old page has left. */
  afterExit?: (frame: HTMLElement, enter: () => void) => void;
}

/** Plays the entry of each new page. One that came as server HTML is already on screen. */
export function usePageEntry(frameRef: RefObject<HTMLElement | null>, options: PageEntryOptions): void {
  const { pageKey } = options;
  const latest = useLatest({ ...options, isHydrating: useIsHydrating() });
  const last = useRef<{ pageKey: unknown; unclip?: () => void }>(undefined);

  useClientLayoutEffect(() => {
    const frame = frameRef.current;
    // StrictMode, and an Activity or a Suspense boundary that shows its content again, rerun this with nothing changed.
    if (!frame || (last.current && Object.is(last.current.pageKey, pageKey))) return;
    last.current?.unclip?.();
    const entry: typeof last.current = { pageKey };
    last.current = entry;

    const { afterExit, isHydrating } = latest.current;
    if (isHydrating) return;
    const enter = (): void => {
      stopVariant(frame);
      entry.unclip = enterPage(frame, latest.current);
    };
    if (afterExit) afterExit(frame, enter);
    else enter();
  }, [frameRef, pageKey, latest]);
}
