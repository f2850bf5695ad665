import { jumpTo } from '../../../base/dom/scrollerOf.ts';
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

/** Whether the person has scrolled past a list's first row. */
const isScrolledInto = (list: Element, { top, scroller }: Sight): boolean =>
  scroller.scrollTop > 0 && rowAt(list, 0).getBoundingClientRect().top < top;

const isAtLimit = (scroller: Element, live: LiveEnd): boolean => scrollLeftToGo(scroller, live) < AT_END_PX;

/** Makes the position of one live list. */
export function createPosition(live: LiveEnd): Position {
  const hold = createHold();
  let isFollowing = true;
  let last: { scroller: Element; scrollTop: number } | undefined;
  /** The room that a log leaves below its last row, such as padding or a text field. Unset while it has room to grow. */
  let roomBelow: number | undefined;

  const isUnmoved: Position['isUnmoved'] = (box) =>
    box === last?.scroller && last.scroller.scrollTop === last.scrollTop;

  const seesLiveEnd = (list: Element, sight: Sight): boolean =>
    distanceToLiveEnd(list, live, sight) < AT_END_PX;

  function scrollTowardsNewest(scroller: Element, distance: number): void {
    if (distance > 0.5) jumpTo(scroller, scroller.scrollTop + (live === 'start' ? -distance : distance));
  }

  function note(list: Element, sight: Sight): void {
    const { scroller } = sight;
    last = { scroller, scrollTop: scroller.scrollTop };
    if (!isFollowing) return hold.note(list, scroller);
    if (live === 'start' || roomBelow !== undefined || scroller.scrollTop === 0) return;
    if (isAtLimit(scroller, live) || isScrolledInto(list, sight))
      roomBelow = Math.max(-distanceToLiveEnd(list, live, sight), 0);
  }

  function isStillFollowing(list: Element, sight: Sight): boolean {
    const { scroller } = sight;
    if (live === 'start' || !last) return seesLiveEnd(list, sight);
    // A box that has only now begun to overflow was showing all of its rows.
    if (scroller !== last.scroller) return last.scroller.contains(scroller) || seesLiveEnd(list, sight);
    // The first step up lets go, or a busy feed would pull the person back before they got away.
    if (scroller.scrollTop < last.scrollTop) return isAtLimit(scroller, live);
    return isFollowing || seesLiveEnd(list, sight);
  }

  function takeInScrolling(list: Element, sight: Sight): void {
    isFollowing = isStillFollowing(list, sight);
    roomBelow = undefined;
  }

  function goToNewest(list: Element, sight: Sight): void {
    const { scroller } = sight;
    const distance = distanceToLiveEnd(list, live, sight);
    const toGo = scrollLeftToGo(scroller, live);
    // What little lies past the list, such as padding, a heading or a text field, comes into view with it.
    scrollTowardsNewest(scroller, toGo - distance < scroller.clientHeight / 2 ? toGo : distance);
    isFollowing = true;
    roomBelow = undefined;
    note(list, sight);
  }

  function follow(list: Element, sight: Sight): void {
    const { scroller } = sight;
    const distance = distanceToLiveEnd(list, live, sight);
    if (live === 'start') {
      // The browser's own anchoring may have held the old rows, and so hidden the new.
      const anchoredBy = scroller === last?.scroller ? scroller.scrollTop - last.scrollTop : 0;
      if (distance > 0) scrollTowardsNewest(scroller, anchoredBy);
    } else if (roomBelow !== undefined) {
      scrollTowardsNewest(scroller, distance + roomBelow);
    } else if (distance >= AT_END_PX) {
      goToNewest(list, sight);
    }
  }

  function settle(list: Element, sight: Sight, holdRows: () => void): void {
    if (last?.scroller !== sight.scroller) takeInScrolling(list, sight);
    if (isFollowing) follow(list, sight);
    else holdRows();
    // Rows that went may have left the person at the live end.
    isFollowing ||= isAtLimit(sight.scroller, live);
    note(list, sight);
  }

  function open(list: Element, sight: Sight): void {
    isFollowing = seesLiveEnd(list, sight);
    roomBelow = undefined;
    if (!isFollowing && !isScrolledInto(list, sight) && leadsView(list, sight)) goToNewest(list, sight);
    else note(list, sight);
  }

  return {
    isFollowing: () => isFollowing,
    isUnmoved,

    look(list, sight) {
      if (live === 'start' || !isUnmoved(sight.scroller)) takeInScrolling(list, sight);
      note(list, sight);
    },

    keep: (list, sight) => settle(list, sight, hold.restore),

    catchUp(list, sight) {
      // The list had its first rows while it was not drawn, or was not yet live.
      if (!last) return open(list, sight);
      // Something above that pushes the live end out of the window is no reason to scroll the page.
      const isPushedDown = isFollowing && roomBelow === undefined && !leadsView(list, sight);
      if (isPushedDown) isFollowing = seesLiveEnd(list, sight);
      settle(list, sight, () => hold.makeUpForGrowth(list));
    },

    open,
    goToNewest,
  };
}
