'use client';
import { useRef, type RefObject } from 'react';
import { focusedIn } from '../shared/focusedIn.ts';
import { focusFirstOf, isFocusLost } from '../shared/rescueFocus.ts';

/** What `Skeletonize` does on either side of a commit. */
interface SampleSwitch {
  beforeCommit: () => void;
  afterCommit: () => void;
}

/** A child with `transition: all` would be seen turning from a block back into itself. */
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
export function useSampleSwitch(ref: RefObject<HTMLElement | null>, isBusy: boolean): SampleSwitch {
  const wasBusy = useRef(isBusy);
  const focusedControl = useRef<Element>(undefined);

  function returnFocus(sample: Element, control: Element): void {
    const page = sample.ownerDocument;
    const waitingPlace = boxAround(sample);
    const isStillWaiting = isFocusLost(page) || focusedIn(waitingPlace) === waitingPlace;
    if (isStillWaiting) focusFirstOf([control, waitingPlace]);
  }

  return {
    beforeCommit() {
      if (!wasBusy.current) focusedControl.current = focusedIn(ref.current);
    },

    afterCommit() {
      const sample = ref.current;
      if (!sample || wasBusy.current === isBusy) return;
      wasBusy.current = isBusy;
      const control = focusedControl.current;

      if (isBusy) {
        if (control && isFocusLost(sample.ownerDocument)) focusFirstOf([boxAround(sample)]);
      } else {
        finishTransitions(sample);
        if (control) returnFocus(sample, control);
      }
    },
  };
}
