import type { RefObject } from 'react';
import { canAnimate } from '../play.ts';
import { stopVariant } from '../playVariant.ts';
import { createExits } from './createExits.ts';
import { createMoves, type ListStyle } from './createMoves.ts';
import { measureVisible, viewOf } from './measure.ts';
import { isSameArrangement, type Row, type Rows } from './rows.ts';
import { holdScroll, takeSnapshot, type Snapshot } from './snapshot.ts';
import { withLeavingRows } from './withLeavingRows.ts';

/** Animates the rows of one list. It measures and animates only those in view, however long the list is. */
export interface ListMotion {
  /** The rows to render: these, and the removed ones that have an exit to play. */
  arrange: (next: Rows) => Row[];
  /** Notes where the rows are, just before React moves them. */
  beforeCommit: (rows: Row[]) => void;
  /** Animates the difference. */
  afterCommit: (rows: Row[], style: ListStyle) => void;
  /** Lets the next commit pass with no entry or glide, and ends the exits, because nobody sees the list change. */
  skipNextChange: () => void;
  /** Whether this is a row on its way to a new place. */
  isGliding: (target: EventTarget) => boolean;
}

/** Makes the motion of one list. `onExited` asks for a render without the rows that have left. */
export function createListMotion(listRef: RefObject<HTMLElement | null>, onExited: () => void): ListMotion {
  const exits = createExits(onExited);
  const moves = createMoves();
  let committed: Row[] = [];
  let snapshot: Snapshot | undefined;
  let isChangeSeen = true;

  /** The indexes of the rows whose exit would be seen. */
  function indexesInView(): Set<number> {
    const list = listRef.current;
    if (!list || !canAnimate(list.ownerDocument)) return new Set();
    return new Set(measureVisible(list, viewOf(list)).map(({ index }) => index));
  }

  function settleOldRows(before: Snapshot): void {
    for (const element of before.rects.keys()) {
      if (!element.isConnected) stopVariant(element);
    }
    holdScroll(before);
  }

  return {
    arrange(next) {
      let inView: Set<number> | undefined;
      return withLeavingRows(committed, next, ({ key, isLeaving }, index) => {
        if (isLeaving) return exits.isPlaying(key);
        inView ??= indexesInView();
        return inView.has(index);
      });
    },

    beforeCommit(rows) {
      const list = listRef.current;
      if (!list?.firstElementChild || isSameArrangement(committed, rows)) return;
      snapshot = takeSnapshot(list, moves.gliding());
    },

    afterCommit(rows, style) {
      const list = listRef.current;
      if (!isSameArrangement(committed, rows)) {
        moves.stopGlides();
        if (snapshot) settleOldRows(snapshot);
        if (list && rows.length > 0 && isChangeSeen && canAnimate(list.ownerDocument)) {
          moves.start(list, { previous: committed, rows, snapshot }, style);
        }
        exits.follow(list, rows, style.variant);
      }
      committed = rows;
      snapshot = undefined;
      isChangeSeen = true;
    },

    skipNextChange() {
      isChangeSeen = false;
      exits.skipAll();
    },

    isGliding: (target) => moves.gliding().some((row) => row === target),
  };
}
