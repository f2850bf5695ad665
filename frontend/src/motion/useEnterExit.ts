'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { useIsHydrating } from '../shared/useIsHydrating.ts';
import { useLatest } from '../shared/useLatest.ts';
import { playVariant, stopVariant } from './playVariant.ts';
import type { MotionVariant } from './variants.ts';

interface EnterExitOptions {
  /** True plays the entry; false plays the exit. */
  shown: boolean;
  variant: MotionVariant;
  duration?: number;
  /** A change plays the entry again from its start. */
  contentKey?: unknown;
  /** Runs when an entry or an exit has played to its end. */
  onDone?: () => void;
}

/** Plays an element's entry and exit. What came as server HTML is already on screen, so it has no entry. */
export function useEnterExit(ref: RefObject<HTMLElement | null>, options: EnterExitOptions): void {
  const { shown, contentKey } = options;
  const latest = useLatest({ ...options, hydrating: useIsHydrating() });
  const played = useRef<{ shown: boolean; contentKey: unknown }>(undefined);

  useClientLayoutEffect(() => {
    const element = ref.current;
    const last = played.current;
    const sameContent = last && Object.is(last.contentKey, contentKey);
    // StrictMode, and a Suspense boundary that shows its content again, rerun this with nothing changed.
    if (!element || (sameContent && last.shown === shown)) return;
    played.current = { shown, contentKey };
    const { variant, duration, hydrating } = latest.current;
    if (!sameContent) stopVariant(element);
    if (!hydrating)
      playVariant(element, variant, shown, { duration, onDone: () => latest.current.onDone?.() });
  }, [ref, shown, contentKey, latest]);

  useEffect(() => {
    const element = ref.current;
    return () => {
      if (element && !element.isConnected) stopVariant(element);
    };
  }, [ref]);
}
