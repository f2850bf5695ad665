import type { FocusEvent, RefObject } from 'react';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { keepForScreenReader } from '../../base/focus/keepForScreenReader.ts';
import { focusFirstOf, handOverFocus, isFocusLost, type FocusPlace } from '../../base/focus/rescueFocus.ts';
import { PICTURE } from '../../base/picture/marks.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import { isGone, noteRowOf, placesInRows, type RowNote } from './placesInRows.ts';

/** A menu or a dialog borrows focus from the control that opened it, and gives it back as it closes. */
const BORROWER = 'dialog,[role=dialog],[role=alertdialog],[role=menu]';
/** How long to wait for one of those to close, and how often to look. */
const BORROWER_WAIT_MS = 1500;
const RETRY_MS = 50;

/** Keeps focus in one list when the row that has it goes. */
export interface ListFocus {
  /** Handlers for the list's element. */
  onFocus: (event: FocusEvent) => void;
  onBlur: (event: FocusEvent) => void;
  beforeCommit: () => void;
  afterCommit: () => void;
  /** The app is taking the whole list away. */
  onHide: () => void;
}

/** Where focus was, just before React changed the list. */
interface FocusNote {
  control: Element;
  hadFocus: boolean;
  hadKeyboardFocus: boolean;
  /** What holds the control: a row, the empty state, or the list's own element. */
  part: Element;
  row: RowNote | undefined;
}

/** Focuses one of the places as soon as focus is lost. That is at once, unless a closing menu or dialog still has it. */
function rescueWhenLost(
  page: Document,
  findPlaces: () => FocusPlace[],
  waitMs: number = BORROWER_WAIT_MS,
): void {
  if (isFocusLost(page)) {
    if (focusFirstOf(findPlaces())) return;
  } else if (!page.activeElement?.closest(BORROWER)) {
    return;
  }
  if (waitMs > 0) startTimeout(() => rescueWhenLost(page, findPlaces, waitMs - RETRY_MS), RETRY_MS);
}

/** Makes the focus keeping of one list, given its element and that of its empty state. */
export function createListFocus(
  listRef: RefObject<HTMLElement | null>,
  emptyRef: RefObject<HTMLElement | null>,
): ListFocus {
  /** The control that the person is using. It may lack focus for now: it is disabled, or has opened a menu or a dialog. */
  let inUse: Element | undefined;
  let before: FocusNote | undefined;

  const findFocused = (): Element | undefined => focusedIn(listRef.current) ?? focusedIn(emptyRef.current);

  function placesAfter(row: RowNote | undefined): FocusPlace[] {
    const list = listRef.current;
    const inRows = list ? placesInRows(list, row) : [];
    return [...inRows, emptyRef.current, list, list?.parentElement];
  }

  return {
    onFocus({ target, currentTarget }) {
      // React also sends here the events of portals that a row renders.
      if (currentTarget.contains(target)) inUse = target;
    },

    onBlur({ target, relatedTarget }) {
      const willReturn = target.matches(':disabled') || relatedTarget?.closest(BORROWER);
      if (target === inUse && !willReturn) inUse = undefined;
    },

    beforeCommit() {
      const focused = findFocused();
      const control = focused ?? inUse;
      before = undefined;
      if (!control) return;
      const row = noteRowOf(control, listRef.current);
      const part =
        row?.element ?? [emptyRef.current, listRef.current].find((each) => each?.contains(control));
      const hadKeyboardFocus = control.matches(':focus-visible');
      if (part) before = { control, hadFocus: control === focused, hadKeyboardFocus, part, row };
    },

    afterCommit() {
      if (!before) return;
      const { control, hadFocus, hadKeyboardFocus, part, row } = before;
      const page = control.ownerDocument;
      before = undefined;
      if (isGone(part)) {
        inUse = undefined;
        rescueWhenLost(page, () => placesAfter(row));
        if (hadKeyboardFocus && part.matches(PICTURE)) keepForScreenReader(part as HTMLElement);
      } else if (hadFocus && isFocusLost(page)) {
        // The part has stayed, but it was moved or has lost the control.
        focusFirstOf([control, part]);
      }
    },

    onHide() {
      const part = listRef.current ?? emptyRef.current;
      if (part && findFocused()) handOverFocus(part);
    },
  };
}
