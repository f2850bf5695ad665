'use client';
import { useRef, type RefObject } from 'react';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { focusFirstOf, isFocusLost } from '../../base/focus/rescueFocus.ts';

/** Whether the children are unseen for the delay, drawn as a skeleton, or themselves. */
export type SampleState = 'waiting' | 'loading' | 'ready';

/** What `Skeletonize` does on either side of a commit. */
interface SampleSwitch {
  beforeCommit: () => void;
  afterCommit: () => void;
}

/** A child with `transition: all` would be seen turning into a block, and back into itself. */
function finishTransitions(sample: Element): void {
  for (const animation of sample.getAnimations?.({ subtree: true }) ?? []) {
    if ('transitionProperty' in animation) animation.finish();
  }
}

/** The nearest ancestor that has a box, since only that can take focus. */
function boxAround({ parentElement }: Element): Element | null {
  const isBoxless = parentElement && getComputedStyle(parentElement).display === 'contents';
  return isBoxless ? boxAround(parentElement) : parentElement;
}

/**
 * Looks after the moments when content turns into a skeleton, and back. A skeleton cannot hold focus, so focus waits on
 * the element around it, and returns to its control afterwards.
 */
export function useSampleSwitch(ref: RefObject<HTMLElement | null>, state: SampleState): SampleSwitch {
  const drawnState = useRef(state);
  const focusedControl = useRef<Element>(undefined);

  function returnFocus(sample: Element, control: Element): void {
    const page = sample.ownerDocument;
    const waitingPlace = boxAround(sample);
    const isStillWaiting = isFocusLost(page) || focusedIn(waitingPlace) === waitingPlace;
    if (isStillWaiting) focusFirstOf([control, waitingPlace]);
  }

  return {
    beforeCommit() {
      if (drawnState.current === 'ready') focusedControl.current = focusedIn(ref.current);
    },

    afterCommit() {
      const sample = ref.current;
      if (!sample || drawnState.current === state) return;
      const wasReady = drawnState.current === 'ready';
      drawnState.current = state;
      finishTransitions(sample);

      const control = focusedControl.current;
      if (!control) return;
      if (state === 'ready') returnFocus(sample, control);
      else if (wasReady && isFocusLost(sample.ownerDocument)) focusFirstOf([boxAround(sample)]);
    },
  };
}
