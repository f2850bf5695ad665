'use client';
import { useEffect, type RefObject } from 'react';
import { store } from '../store/sharedStore.ts';
import type { Toast } from '../types.ts';

/** Keeps an anchored toast beside its anchor. The positioning code loads on first use. */
export function useAnchor(
  ref: RefObject<HTMLElement | null>,
  options: Toast,
  rtl: boolean,
  leaving: boolean,
): void {
  useEffect(() => {
    if (!options.anchor || leaving) return;
    let cancelled = false;
    let stop: (() => void) | undefined;
    // Also where a toast ends up if the code cannot be loaded, as when offline.
    const joinStack = (): void => {
      if (!cancelled) store.update(options.id, { anchor: undefined });
    };
    import('./followAnchor.ts')
      .then(({ followAnchor }) => {
        if (!cancelled) stop = followAnchor(ref.current!, options, rtl, joinStack);
      })
      .catch(joinStack);
    return () => {
      cancelled = true;
      stop?.();
    };
  });
}
