'use client';
import type { RefObject } from 'react';
import { listen } from '../../base/events/listen.ts';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { handOverFocus, type FocusPlace } from '../../base/focus/rescueFocus.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

/** When an element is hidden or removed with focus inside it, focus goes back to where it came from. */
export function useReturnFocus(ref: RefObject<HTMLElement | null>, shown = true): void {
  useClientLayoutEffect(() => {
    const element = ref.current;
    if (!element || !shown) return;

    let cameFrom: FocusPlace;
    const stopListening = listen<FocusEvent>(element, 'focusin', ({ relatedTarget }) => {
      if (relatedTarget instanceof Element && !element.contains(relatedTarget)) cameFrom = relatedTarget;
    });

    return () => {
      stopListening();
      if (focusedIn(element)) handOverFocus(element, [cameFrom]);
    };
  }, [ref, shown]);
}
