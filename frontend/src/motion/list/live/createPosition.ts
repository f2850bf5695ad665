import { jumpTo } from '../../scrollerOf.ts';
import { rowAt } from '../measure.ts';
import type { LiveEnd } from '../props.ts';
import { createHold } from './createHold.ts';
import { distanceToLiveEnd, scrollLeftToGo, type Sight } from './sight.ts';

/** Scroll positions are rounded, and more so when the page is zoomed. */
const AT_END_PX = 2;

/** Where the person is in a live list: at its live end, which it then follows, or reading rows, which it then holds. */
export interface Position {
  isFollowing: () => boolean;
  /** Whether a box is just where it was at the last `look`. */
  isUnmoved: (box: EventTarget | null) => boolean;
  /** Takes in any scrolling since the last look. Call it before each change, and after it. */
  look: (list: Element, sight: Sight) => void;
  /** Follows or holds, after a change that came straight after a look. */
  keep: (list: Element, sight: Sight) => void;
  /** The same, after a change that gave no notice. */
  catchUp: (list: Element, sight: Sight) => void;
  /** Places a list that has just got its first rows. */
  open: (list: Element, sight: Sight) => void;
  goToNewest: (list: Element, sight: Sight) => void;
}

/** Whether a list begins in the upper half of the view. One that is further down is no reason to scroll the page. */
function leadsView(list: Element, { top, bottom, scroller }: Sight): boolean {
  const isPage = scroller === list.ownerDocument.scrollingElement;
  const middle = isPage
    ? (top + bottom) / 2
    : scroller.getBoundingClientRect().top + scroller.clientHeight / 2;
  return rowAt(list, 0).getBoundingClientRect().top < middle;
}

/** Makes the position of one live list. */
export function createPosition(live: LiveEnd): Position {
  const hold = createHold();
  let isFollowing = true;
  let last: { scroller: Element; scrollTop: number; isAtLimit: boolean } | undefined;

  function scrollTowardsNewest(scroller: Element, distance: number): void {
    if (distance > 0) jumpTo(scroller, scroller.scrollTop + (live === 'start' ? -distance : distance));
  }

  function note(list: Element, { scroller }: Sight): void {
    last = { scroller, scrollTop: scroller.scrollTop, isAtLimit: scrollLeftToGo(scroller, live) < AT_END_PX };
    if (!isFollowing) hold.note(list, scroller);
  }

  const seesLiveEnd = (list: Element, sight: Sight): boolean =>
    distanceToLiveEnd(list, live, sight) < AT_END_PX;

  function isStillFollowing(list: Element, sight: Sight): boolean {
    const { scroller } = sight;
    if (live === 'start' || !last) return seesLiveEnd(list, sight);
    // A box that has only now begun to overflow was showing all of its rows.
    if (scroller !== last.scroller) return last.scroller.contains(scroller) || seesLiveEnd(list, sight);
    // The first step up lets go, or a busy feed would pull the person back before they got away.
    if (scroller.scrollTop < last.scrollTop) return scrollLeftToGo(scroller, live) < AT_END_PX;
    return isFollowing || seesLiveEnd(list, sight);
  }

  function goToNewest(list: Element, sight: Sight): void {
    const { scroller } = sight;
    const distance = distanceToLiveEnd(list, live, sight);
    const toGo = scrollLeftToGo(scroller, live);
    // What little lies past the list, such as padding, a heading or a text field, comes into view with it.
    scrollTowardsNewest(scroller, toGo - distance < scroller.clientHeight / 2 ? toGo : distance);
    isFollowing = true;
    note(list, sight);
  }

  function follow(list: Element, sight: Sight): void {
    const { scroller } = sight;
    if (live === 'end') {
      const wasAtLimit = last?.isAtLimit || last?.scroller !== scroller;
      const distance = wasAtLimit ? scrollLeftToGo(scroller, live) : distanceToLiveEnd(list, live, sight);
      scrollTowardsNewest(scroller, distance);
    } else if (last?.scroller === scroller) {
      // The browser's own anchoring may have held the old rows, and so hidden the new.
      scrollTowardsNewest(
        scroller,
        Math.min(scroller.scrollTop - last.scrollTop, distanceToLiveEnd(list, live, sight)),
      );
    }
  }

  function settle(list: Element, sight: Sight, holdRows: () => void): void {
    if (last && last.scroller !== sight.scroller) isFollowing = isStillFollowing(list, sight);
    if (isFollowing) follow(list, sight);
    else holdRows();
    // Rows that went may have left the person at the live end.
    isFollowing ||= scrollLeftToGo(sight.scroller, live) < AT_END_PX;
    note(list, sight);
  }

  function open(list: Element, sight: Sight): void {
    const isScrolledInto =
      sight.scroller.scrollTop > 0 && rowAt(list, 0).getBoundingClientRect().top < sight.top;
    isFollowing = seesLiveEnd(list, sight);
    if (!isFollowing && !isScrolledInto && leadsView(list, sight)) goToNewest(list, sight);
    else note(list, sight);
  }

  return {
    isFollowing: () => isFollowing,
    isUnmoved: (box) => box === last?.scroller && last.scroller.scrollTop === last.scrollTop,

    look(list, sight) {
      isFollowing = isStillFollowing(list, sight);
      note(list, sight);
    },

    keep: (list, sight) => settle(list, sight, hold.restore),

    catchUp(list, sight) {
      // The list had its first rows while it was not drawn.
      if (!last) return open(list, sight);
      // Something above that pushes the live end out of the window is no reason to scroll the page.
      if (isFollowing && !leadsView(list, sight)) isFollowing = seesLiveEnd(list, sight);
      settle(list, sight, () => hold.makeUpForGrowth(list));
    },

    open,
    goToNewest,
  };
}
