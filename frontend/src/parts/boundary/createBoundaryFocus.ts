import { focusedIn } from '../../base/focus/focusedIn.ts';
import { focusFirstOf, isFocusLost, type FocusPlace } from '../../base/focus/rescueFocus.ts';
import { retryButtonOf } from '../states/ErrorState.tsx';

/** Passes focus between a boundary's children and its error view. */
export interface BoundaryFocus {
  /** The children went while focus was in them. */
  onLoss: () => void;
  onShowError: (view: Element) => () => void;
  onShowContent: () => void;
}

/** A boundary has no element of its own, so it finds its content by the place that the error view had. */
export function createBoundaryFocus(): BoundaryFocus {
  let isOwed = false;
  let contentPlaces = (): FocusPlace[] => [];

  function giveBack(places: () => FocusPlace[]): void {
    if (isOwed && isFocusLost(document)) focusFirstOf(places());
    isOwed = false;
  }

  return {
    onLoss() {
      isOwed = true;
    },
    onShowError(view) {
      giveBack(() => [retryButtonOf(view), view]);
      return () => {
        const { parentElement, previousElementSibling: previous } = view;
        isOwed = focusedIn(view) !== undefined;
        contentPlaces = () => [
          previous ? previous.nextElementSibling : parentElement?.firstElementChild,
          parentElement,
        ];
      };
    },
    onShowContent: () => giveBack(contentPlaces),
  };
}
