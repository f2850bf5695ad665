'use client';
import { useEffect, type RefObject } from 'react';
import { withinTest } from '../../../base/environment/testHooks.ts';
import { warn } from '../../../base/report/warn.ts';
import type { Slot } from '../store/model.ts';
import { setInView } from '../store/screen.ts';
import { store } from '../store/sharedStore.ts';
import type { Toast } from '../types.ts';

interface AnchorOptions {
  slot: Slot;
  /** The toast over its provider's defaults. */
  options: Toast;
  isRtl: boolean;
  isLeaving: boolean;
}

/** Keeps an anchored card beside its anchor. The positioning code loads on first use. */
export function useAnchor(
  ref: RefObject<HTMLElement | null>,
  { slot, options, isRtl, isLeaving }: AnchorOptions,
): void {
  // It starts again after each render, since any of a dozen options or the card's arrow may have changed.
  useEffect(() => {
    const card = ref.current;
    const { anchor } = options;
    if (!card || !anchor || isLeaving) return;
    let isCurrent = true;
    let stopFollowing: (() => void) | undefined;

    function onPlaced(view: { isInView: boolean }): void {
      if (isCurrent) setInView(store.state, slot, view);
    }

    function joinStack(): void {
      if (isCurrent) store.update(options.id, { anchor: undefined });
    }

    // The card is hidden until it has a place, and its time must not run meanwhile.
    const hasPlace = card.dataset.side !== undefined;
    if (!hasPlace) setInView(store.state, slot, { isInView: false });

    withinTest(import('./followAnchor.ts'))
      .then(({ followAnchor }) => {
        if (isCurrent)
          stopFollowing = followAnchor(card, { anchor, options, isRtl, onPlaced, onLost: joinStack });
      })
      .catch((error: unknown) => {
        if (process.env.NODE_ENV !== 'production') {
          warn(
            'A toast could not be anchored, so it joins the stack. Pass an element, a mouse event or { x, y }.',
            error,
          );
        }
        joinStack();
      });

    return () => {
      isCurrent = false;
      stopFollowing?.();
    };
  });
}
