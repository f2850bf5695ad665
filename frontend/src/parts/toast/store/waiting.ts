// The rules of the queue that hold with no screen to fill.
import type { Container, Entry, StoreState } from './model.ts';
import { close } from './placement.ts';

const MAX_WAITING = 1000;

/** Whether a toast is an error, which goes to the front. */
export const isError = (entry: Entry): boolean => entry.toast.type === 'error';

/** The oldest toast that is not an error, or else the oldest error. */
export const leastUrgent = (entries: Entry[]): Entry | undefined =>
  entries.find((entry) => !isError(entry)) ?? entries[0];

/** Keeps the queue bounded, by closing the least urgent of its toasts. */
export function trimQueue(state: StoreState, { waiting }: Container): void {
  while (waiting.length > MAX_WAITING) {
    const entry = leastUrgent(waiting);
    if (entry) close(state, entry, 'limit');
  }
}
