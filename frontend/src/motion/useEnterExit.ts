'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { useIsHydrating } from '../shared/useIsHydrating.ts';
import { useLatest } from '../shared/useLatest.ts';
import type { PlayableVariant } from './keyframes.ts';
import { playVariant, stopVariant } from './playVariant.ts';

interface EnterExitOptions {
  /** True plays the entry; false plays the exit. */
  shown: boolean;
  variant: PlayableVariant;
  /** Seconds. */
  duration?: number;
  /** A change plays the entry again from its start. */
  contentKey?: unknown;
  /** Runs when an entry or an exit has played to its end. */
  onDone?: () => void;
}

/** Plays an element's entry and exit. What came as server HTML is already on screen, so it has no entry. */
export function useEnterExit(ref: RefObject<HTMLElement | null>, options: EnterExitOptions): void {
  const { shown, contentKey } = options;
  const latest = useLatest({ ...options, isHydrating: useIsHydrating() });
  const lastPlayed = useRef<{ shown: boolean; contentKey: unknown }>(undefined);
  const wasOnScreen = useRef(false);

  useClientLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const last = lastPlayed.current;
    const isSameContent = last !== undefined && Object.is(last.contentKey, contentKey);
    // StrictMode, and an Activity or a Suspense boundary that shows its content again, rerun this with nothing changed.
    if (isSameContent && last.shown === shown) return;
    lastPlayed.current = { shown, contentKey };

    const { variant, duration, isHydrating } = latest.current;
    if (!isSameContent) stopVariant(element);
    if (isHydrating) return;
    // It was told to leave while it was hidden. Playing the exit now would bring it back only to take it away.
    const leftUnseen = !shown && !wasOnScreen.current;
    playVariant(element, variant, shown ? 'enter' : 'exit', {
      duration: leftUnseen ? 0 : duration,
      onDone: () => latest.current.onDone?.(),
    });
  }, [ref, shown, contentKey, latest]);

  // This comes second, so that when a hidden tree is shown again, the effect above still finds that it was hidden.
  useClientLayoutEffect(() => {
    wasOnScreen.current = true;
    return () => {
      wasOnScreen.current = false;
    };
  }, []);

  // An element that is only hidden is still in the document, and its animation runs on to its end.
  useEffect(() => {
    const element = ref.current;
    return () => {
      if (element && !element.isConnected) stopVariant(element);
    };
  }, [ref]);
}
