import { noteCounterpart } from '../../base/focus/noteCounterpart.ts';
import type { FocusPlace } from '../../base/focus/rescueFocus.ts';
import { PICTURE } from '../../base/picture/marks.ts';

/** Where a control was in a list, noted before its row went. */
export interface RowNote {
  element: Element;
  /** Every row at that time. */
  rows: Element[];
  /** Finds the control that has the same place in another row, such as its own Delete button. */
  counterpartIn: (row: Element) => FocusPlace;
}

/** Whether a row or an empty state has been removed, or is out of reach. */
export const isGone = (element: Element): boolean =>
  !element.isConnected || element.closest(PICTURE) !== null || element.hasAttribute('inert');

/** Notes the row around a control, if it is in one. */
export function noteRowOf(control: Element, list: Element | null): RowNote | undefined {
  const rows = [...(list?.children ?? [])];
  const element = rows.find((row) => row.contains(control));
  if (!element) return undefined;
  return { element, rows, counterpartIn: noteCounterpart(control, element) };
}

/** Where focus can go in place of a row that has gone, best first. With no row noted, it is the first row. */
export function placesInRows(list: Element, gone: RowNote | undefined): FocusPlace[] {
  const staying = [...list.children].filter((row) => !isGone(row));
  if (!gone) return [staying[0]];
  const index = gone.rows.indexOf(gone.element);
  const next = gone.rows.slice(index + 1).find((row) => !isGone(row));
  // With no next row, take the one that has replaced it, or else the last, which is the one that was before it.
  const heir = next ?? staying[index] ?? staying.at(-1);
  return heir ? [gone.counterpartIn(heir), heir] : [];
}
