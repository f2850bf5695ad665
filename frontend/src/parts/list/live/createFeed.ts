import type { RefObject } from 'react';
import { focusedIn } from '../../../base/focus/focusedIn.ts';
import { focusFirstOf } from '../../../base/focus/rescueFocus.ts';
import { defaultTransition } from '../../../base/motion/variants.ts';
import { createSignal, type Signal } from '../../../base/react/createSignal.ts';
import type { Difference } from '../compareRows.ts';
import { liveRowsOf, rowAt } from '../measure.ts';
import type { LiveEnd } from '../props.ts';
import { createDock, type Dock } from './createDock.ts';
import { createPosition } from './createPosition.ts';
import { measureCover } from './measureCover.ts';
import { depthOf, readChange, type News } from './readChange.ts';
import { distanceToLiveEnd, isBeyondSight, sightOf, type Sight } from './sight.ts';
import { watchLayout } from './watchLayout.ts';

/** Rows that arrive sooner than this after the last would keep the list gliding, and never at rest to be read. */
const RAPID_MS = defaultTransition.duration * 1000;

/** What makes a list live: it scrolls for the person, and counts the arrivals that they have yet to see. */
export interface Feed {
  unseenCount: Signal<number>;
  /** Where the button goes. It is there from the first time that the count is above zero. */
  dock: () => HTMLElement | undefined;
  /** Call this just before React changes the rows. It says whether the change should pass with no motion. */
  beforeChange: (change: Difference) => boolean;
  /** Call this just after, before any motion starts. */
  afterChange: (change: Difference) => void;
  goToNewest: () => void;
  /** Follows scrolling and resizing, until the returned function is called. */
  watch: () => () => void;
}

/** Makes the feed of one list, given its element. */
export function createFeed(listRef: RefObject<HTMLElement | null>, live: LiveEnd): Feed {
  const position = createPosition(live);
  const unseenCount = createSignal(0);
  let dock: Dock | undefined;
  /** It takes a hit test to find, so most arrivals use the last reading. */
  let cover = 0;
  let newestKey: string | undefined;
  let lastArrivalAt = -Infinity;
  /** This passes from just before a change to just after it. */
  let expected: News | undefined;

  /** Runs a step, unless the list is empty or is not drawn, as in a closed tab panel. */
  function inSight<Result>(step: (list: Element, sight: Sight) => Result): Result | undefined {
    const list = listRef.current;
    const isDrawn = list?.firstElementChild && list.getClientRects().length > 0;
    return isDrawn ? step(list, sightOf(list, live, cover)) : undefined;
  }

  function removeDock(): void {
    const list = listRef.current;
    if (list && focusedIn(dock?.element ?? null)) {
      const rows = liveRowsOf(list);
      focusFirstOf([rows[depthOf(0, live, rows.length)], list]);
    }
    dock?.element.remove();
  }

  /** Takes off the count what has come into sight, and shows the rest. */
  function showCount(count: number = unseenCount.get()): void {
    const isDrawn = inSight((list, sight) => {
      const { length } = list.children;
      count = position.isFollowing() ? 0 : Math.min(count, length);
      while (count > 0 && !isBeyondSight(rowAt(list, depthOf(count - 1, live, length)), live, sight)) count--;
      if (count > 0) (dock ??= createDock(list.ownerDocument, live)).place(list, sight);
      return true;
    });
    if (count === 0) removeDock();
    else if (!isDrawn) dock?.hide();
    unseenCount.set(count);
  }

  function updateCover(): void {
    cover = inSight((list) => measureCover(list, live)) ?? cover;
  }

  function onLayout(step: (list: Element, sight: Sight) => void): void {
    updateCover();
    inSight(step);
    showCount();
  }

  function read(change: Difference): News {
    const news = readChange(change, live, newestKey);
    // Nobody changes a filter in a hidden tab, so there even rows that replace all the others have arrived.
    const isBacklog = listRef.current?.ownerDocument.hidden && change.added.length === change.next.size;
    return isBacklog && change.previous.size > 0 ? { ...news, arrivalCount: change.next.size } : news;
  }

  return {
    unseenCount,
    dock: () => dock?.element,

    beforeChange(change) {
      expected = read(change);
      const isOutOfSight = inSight((list, sight) => {
        position.look(list, sight);
        return !position.isFollowing() && distanceToLiveEnd(list, live, sight) > 0;
      });
      if (!expected.isOnlyArrivals) return false;
      const isRapid = performance.now() - lastArrivalAt < RAPID_MS;
      lastArrivalAt = performance.now();
      return isOutOfSight || isRapid;
    },

    afterChange(change) {
      // React tells of no "before" for what changed while an `Activity` hid the list.
      const keepPlace = expected ? position.keep : position.catchUp;
      const { arrivalCount, removedDepths } = expected ?? read(change);
      expected = undefined;
      const { previous, next, added } = change;
      const newest = added.find(({ index }) => depthOf(index, live, next.size) === 0);
      newestKey = newest?.key ?? newestKey;

      inSight(previous.size === 0 ? position.open : keepPlace);
      const count = unseenCount.get();
      // A bar may have slid in or out since the person stopped scrolling.
      if (count === 0 && !position.isFollowing()) updateCover();
      showCount(count - removedDepths.filter((depth) => depth < count).length + arrivalCount);
    },

    goToNewest: () => onLayout(position.goToNewest),

    watch() {
      const list = listRef.current;
      if (!list) return () => {};
      const stop = watchLayout(list, {
        onScroll(box) {
          if (!position.isUnmoved(box)) onLayout(position.look);
        },
        onResize: () => onLayout(position.catchUp),
      });
      return () => {
        stop();
        removeDock();
      };
    },
  };
}
