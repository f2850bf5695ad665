'use client';
import type { RefObject } from 'react';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import type { PageTransitionVariant } from '../variants.ts';

interface ClippedSlideOptions {
  pageKey: unknown;
  leaving: boolean;
  variant: PageTransitionVariant;
  fill: boolean;
}

/** The axis along which the frame's slide would give its parent, or the window, a scrollbar that it has not at rest. */
function axisToClip(
  frame: HTMLElement,
  variant: PageTransitionVariant,
  fill: boolean,
): 'x' | 'y' | undefined {
  if (variant === 'slideRight') return 'x';
  if (variant !== 'slideUp' || !fill) return undefined;
  // A page that is taller than its room needs the scrollbar anyway.
  const fitsItsRoom = frame.scrollHeight <= frame.clientHeight && frame.offsetHeight <= innerHeight;
  return fitsItsRoom ? 'y' : undefined;
}

/** Clips the frame's parent while the frame slides. Call it after the hook that starts the slide. */
export function useClippedSlide(frameRef: RefObject<HTMLElement | null>, options: ClippedSlideOptions): void {
  const { pageKey, leaving, variant, fill } = options;

  useClientLayoutEffect(() => {
    const frame = frameRef.current;
    const parent = frame?.parentElement;
    const animations = frame?.getAnimations?.() ?? [];
    if (!frame || !parent || animations.length === 0) return;
    const axis = axisToClip(frame, variant, fill);
    if (!axis) return;

    let isClipping = true;
    const unclip = (): void => {
      if (isClipping) parent.removeAttribute('data-cue-clip');
      isClipping = false;
    };
    parent.setAttribute('data-cue-clip', axis);
    // An exit stays on its last frame until the next page comes, but an entry ends at rest.
    if (!leaving) void Promise.allSettled(animations.map(({ finished }) => finished)).then(unclip);
    return unclip;
  }, [frameRef, pageKey, leaving, variant, fill]);
}
