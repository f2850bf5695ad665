'use client';
import { useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../react/useClientLayoutEffect.ts';
import { useIsHydrating } from '../react/useIsHydrating.ts';
import { useLatest } from '../react/useLatest.ts';
import type { PlayableVariant } from './keyframes.ts';
import { playVariant } from './playVariant.ts';

interface EnterExitOptions {
  /** True plays the entry; false plays the exit. */
  shown: boolean;
  variant: PlayableVariant;
  /** Runs when an entry or an exit has played to its end. */
  onDone?: () => void;
}

/**
 * Plays the entry and the exit of an element that holds nothing of the app's, and so may stay mounted while it leaves.
 * For anything else, use `Presence`. What came as server HTML is already on screen, so it has no entry.
 */
export function useEnterExit(ref: RefObject<HTMLElement | null>, options: EnterExitOptions): void {
  const { shown } = options;
  const latest = useLatest({ ...options, isHydrating: useIsHydrating() });
  const wasShown = useRef<boolean>(undefined);

  useClientLayoutEffect(() => {
    // StrictMode, and an Activity or a Suspense boundary that shows its content again, rerun this with nothing changed.
    if (!ref.current || wasShown.current === shown) return;
    wasShown.current = shown;
    const { variant, isHydrating } = latest.current;
    if (isHydrating) return;
    playVariant(ref.current, variant, shown ? 'enter' : 'exit', { onDone: () => latest.current.onDone?.() });
  }, [ref, shown, latest]);
}
