import type { RefObject } from 'react';
import type { CurrentPose } from '../../base/motion/keyframes.ts';
import { canAnimate } from '../../base/motion/play.ts';
import { stopVariant } from '../../base/motion/playVariant.ts';
import { compareRows, isRefill, type Difference } from './compareRows.ts';
import { createEmptying } from './createEmptying.ts';
import { createExits } from './createExits.ts';
import { createMoves, type ListStyle } from './createMoves.ts';
import type { Feed } from './live/createFeed.ts';
import { liveRowsOf } from './measure.ts';
import type { Arrivals } from './planMoves.ts';
import type { Rows } from './rows.ts';
import { holdScroll, takeSnapshot, type Snapshot } from './snapshot.ts';

/** Animates the rows of one list. It measures and animates only those in view, however long the list is. */
export interface ListMotion {
  /** Notes where the rows are, just before React moves them, and keeps a picture of those that it removes. */
  beforeCommit: (rows: Rows, showsEmptyState: boolean, feed: Feed | undefined) => void;
  /** Animates the difference. A live list's feed does the scrolling, and may ask for no motion. */
  afterCommit: (rows: Rows, style: ListStyle, feed: Feed | undefined) => void;
  /** Lets the next commit pass with no entry or glide, and ends the exits, because nobody sees the list change. */
  skipNextChange: () => void;
  /** Whether this is a row on its way to a new place. */
  isGliding: (target: EventTarget) => boolean;
}

/** Makes the motion of one list, given its element and that of its empty state. */
export function createListMotion(
  listRef: RefObject<HTMLElement | null>,
  emptyRef: RefObject<HTMLElement | null>,
): ListMotion {
  const exits = createExits(closeGap);
  const emptying = createEmptying(emptyRef);
  const moves = createMoves();
  let committed: Rows = new Map();
  let hasHadRows = false;
  let isChangeSeen = true;
  /* These four pass from just before a commit to just after it. */
  let difference: Difference | undefined;
  let snapshot: Snapshot | undefined;
  let isQuiet = false;
  /** The rows that come back during their exit, and how far that had got. */
  const returning = new Map<string, CurrentPose>();

  function stopRemovedRows(before: Snapshot): void {
    for (const element of before.rects.keys()) {
      if (!element.isConnected) stopVariant(element);
    }
  }

  function closeGap(removePictures: () => void, style: ListStyle): void {
    const list = listRef.current;
    if (!list?.firstElementChild) return removePictures();
    const before = takeSnapshot(list, moves.gliding());
    removePictures();
    moves.stopGlides();
    stopRemovedRows(before);
    holdScroll(before);
    if (!canAnimate(list.ownerDocument)) return;
    moves.start(
      list,
      { snapshot: before, arrivals: new Map(), hasRemovals: true, isFirstFill: false },
      style,
    );
  }

  function noteReturning({ added }: Difference): void {
    for (const { key } of added) {
      const pose = exits.cutShort(key);
      if (pose) returning.set(key, pose);
    }
  }

  /** A picture in the flow beside new rows would make the list taller than it was or will be, and push a pager away. */
  function prepareExits(list: Element, change: Difference, { rects }: Snapshot): void {
    const hasArrivals = change.added.length > returning.size;
    if (hasArrivals && !isRefill(change)) return exits.endAll();

    const elements = change.removed.length > 0 ? liveRowsOf(list) : [];
    for (const { key, index } of change.removed) {
      const row = elements[index];
      if (row && rects.has(row)) exits.add(key, row);
    }
    if (hasArrivals) exits.pinAll();
  }

  function findArrivals(list: Element, { added }: Difference): Arrivals {
    // With no snapshot there is nothing to glide with, so every row enters.
    const elements = snapshot && added.length > 0 ? liveRowsOf(list) : [];
    return new Map(added.map(({ key, index }) => [elements[index], returning.get(key)]));
  }

  return {
    beforeCommit(rows, showsEmptyState, feed) {
      const list = listRef.current;
      difference = compareRows(committed, rows);
      if (!difference) return;
      emptying.end();
      isQuiet = feed?.beforeChange(difference) ?? false;
      if (!list?.firstElementChild) return;
      if (!isQuiet) snapshot = takeSnapshot(list, moves.gliding());
      noteReturning(difference);
      if (!snapshot) return;
      if (showsEmptyState) emptying.prepare(list, [...snapshot.rects.keys()]);
      else prepareExits(list, difference, snapshot);
    },

    afterCommit(rows, style, feed) {
      const list = listRef.current;
      // React tells of no "before" when the list mounts, or is shown again.
      const change = difference ?? (hasHadRows && isChangeSeen ? undefined : compareRows(committed, rows));
      if (change && isQuiet) {
        feed?.afterChange(change);
      } else if (change) {
        moves.stopGlides();
        exits.place();
        if (snapshot) stopRemovedRows(snapshot);
        if (feed) feed.afterChange(change);
        else if (snapshot) holdScroll(snapshot);
        if (list && rows.size > 0 && isChangeSeen && canAnimate(list.ownerDocument)) {
          const arrivals = findArrivals(list, change);
          const isFirstFill = !hasHadRows;
          moves.start(
            list,
            { snapshot, arrivals, isFirstFill, hasRemovals: change.removed.length > 0 },
            style,
          );
        }
        exits.play(style);
        emptying.play(style.variant);
      }
      committed = rows;
      hasHadRows ||= rows.size > 0;
      isChangeSeen = true;
      difference = undefined;
      snapshot = undefined;
      isQuiet = false;
      returning.clear();
    },

    skipNextChange() {
      isChangeSeen = false;
      exits.endAll();
      emptying.end();
    },

    isGliding: (target) => moves.gliding().some((row) => row === target),
  };
}
