import { jumpTo } from '../../../base/dom/scrollerOf.ts';
import { PICTURE } from '../../../base/picture/marks.ts';
import { firstIndexInView, rowAt } from '../measure.ts';

/** Enough rows that two still agree when a few of them are deleted or moved. */
const NOTED_ROWS = 6;

/** Keeps the rows that the person reads where they are, whether or not the browser anchors its scrolling. */
export interface Hold {
  /** Notes the rows at the top of a box's view. */
  note: (list: Element, scroller: Element) => void;
  /** Scrolls those rows back to where they were on screen. Call `note` just before the change. */
  restore: () => void;
  /** Makes up for rows above that have changed their height at any time since `note`, as when an image loads. */
  makeUpForGrowth: (list: Element) => void;
}

interface Note {
  scroller: Element;
  scrollTop: number;
  /** Where each row was in the window. */
  tops: Map<HTMLElement, number>;
  /** How far down the list the first of them was. */
  offset: number;
}

const isRow = (element: Element): boolean => element.isConnected && !element.matches(PICTURE);

/** How far a row is below the first. Unlike its rect, this leaves out a glide. */
function offsetIn(list: Element, row: HTMLElement | undefined): number {
  const first = list.querySelector<HTMLElement>(`:scope > :not(${PICTURE})`);
  return row && first ? row.offsetTop - first.offsetTop : 0;
}

/** How far the rows moved together. A row that a sort or an update moved on its own is not followed. */
function sharedShift(tops: Note['tops']): number | undefined {
  const staying = [...tops].filter(([row]) => isRow(row));
  let last: number | undefined;
  for (const [row, top] of staying) {
    const shift = row.getBoundingClientRect().top - top;
    if (staying.length === 1) return shift;
    if (last !== undefined && Math.abs(shift - last) < 1) return last;
    last = shift;
  }
  return undefined;
}

/** Makes the hold of one list. */
export function createHold(): Hold {
  let noted: Note | undefined;
  /** A box scrolls by whole pixels. Without the fraction that is left over, rows would creep with each arrival. */
  let owed = 0;

  function scrollBy(scroller: Element, distance: number): void {
    const target = scroller.scrollTop + distance + owed;
    if (Math.abs(target - scroller.scrollTop) > 0.5) jumpTo(scroller, target);
    const rest = target - scroller.scrollTop;
    owed = Math.abs(rest) < 1 ? rest : 0;
  }

  return {
    note(list, scroller) {
      // A box that is outside the window holds its rows too, for when the person comes back to it.
      const isPage = scroller === list.ownerDocument.scrollingElement;
      const viewTop = isPage ? 0 : scroller.getBoundingClientRect().top;
      const first = firstIndexInView(list, viewTop);
      const tops: Note['tops'] = new Map();
      for (let index = first; index < list.children.length && tops.size < NOTED_ROWS; index++) {
        const row = rowAt(list, index);
        const { top } = row.getBoundingClientRect();
        if (top >= viewTop + scroller.clientHeight) break;
        tops.set(row, top);
      }
      const [topRow] = tops.keys();
      noted = { scroller, scrollTop: scroller.scrollTop, tops, offset: offsetIn(list, topRow) };
    },

    restore() {
      if (!noted || noted.tops.size === 0) return;
      const { scroller, scrollTop, tops } = noted;
      // With no rows to follow, undo whatever the browser's own anchoring has followed.
      scrollBy(scroller, sharedShift(tops) ?? scrollTop - scroller.scrollTop);
    },

    makeUpForGrowth(list) {
      const [topRow] = noted?.tops.keys() ?? [];
      if (!noted || !topRow || !isRow(topRow)) return;
      const hasScrolledSince = noted.scroller.scrollTop !== noted.scrollTop;
      if (!hasScrolledSince) scrollBy(noted.scroller, offsetIn(list, topRow) - noted.offset);
    },
  };
}
