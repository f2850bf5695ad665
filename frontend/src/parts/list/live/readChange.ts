import type { Difference, RowPlace } from '../compareRows.ts';
import type { LiveEnd } from '../props.ts';

/** What a change means to a live list. */
export interface News {
  /** How many rows arrived at the live end. */
  arrivalCount: number;
  /** Whether rows arrived, and all else that changed is at the far end. */
  isOnlyArrivals: boolean;
  /** For each row that went, how many rows lay between it and the live end. */
  removedDepths: number[];
}

/** How many of these places run unbroken from the first row, or from the last. */
function runAt(end: LiveEnd, places: RowPlace[], size: number): number {
  const inOrder = end === 'start' ? places : [...places].reverse();
  const firstGap = inOrder.findIndex(({ index }, order) => depthOf(index, end, size) !== order);
  return firstGap === -1 ? places.length : firstGap;
}

/** Turns an index into a distance from one end, or such a distance into an index. */
export const depthOf = (index: number, end: LiveEnd, size: number): number =>
  end === 'start' ? index : size - 1 - index;

/**
 * Tells arrivals from a first load, older items and a change of filter, by the keys alone. `newestKey` is the newest
 * row that the list has had, which a filter may have hidden since.
 */
export function readChange(change: Difference, live: LiveEnd, newestKey: string | undefined): News {
  const { previous, next, added, removed } = change;
  const far = live === 'start' ? 'end' : 'start';
  const stayingCount = next.size - added.length;
  const addedAtLiveEnd = runAt(live, added, next.size);
  const addedAtFarEnd = runAt(far, added, next.size);
  const addedAmong = added.length - addedAtLiveEnd - addedAtFarEnd;
  const removedAmong = removed.length - runAt(far, removed, previous.size);

  // A poll may bring a late row or drop a resolved one along with its arrivals. A filter changes more than that.
  const isOtherView =
    removedAmong >= stayingCount ||
    addedAmong >= addedAtLiveEnd ||
    (addedAtFarEnd > 0 && added.length > stayingCount) ||
    added.some(({ key }) => key === newestKey);
  const arrivalCount = isOtherView ? 0 : addedAtLiveEnd;

  return {
    arrivalCount,
    isOnlyArrivals: arrivalCount > 0 && addedAmong === 0 && removedAmong === 0,
    removedDepths: removed.map(({ index }) => depthOf(index, live, previous.size)),
  };
}
