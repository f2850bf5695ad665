import type { Entry, Lane } from './model.ts';
import { durationOf } from './timer.ts';

const BACKLOG_SIZE = 1000;

/** The moves that arranging a lane can ask for. */
export interface QueueMoves {
  /** Puts a toast on screen. */
  reveal: (entry: Entry) => void;
  /** Takes a toast off the screen and out of the queue. */
  withdraw: (entry: Entry) => void;
  /** Closes a toast for lack of room. */
  drop: (entry: Entry) => void;
}

const isError = (entry: Entry): boolean => entry.toast.type === 'error';
const oldestLeastUrgent = (entries: Entry[]): Entry =>
  entries.find((entry) => !isError(entry)) ?? entries[0]!;

/** Whether one more toast would simply join the queue: others wait already, behind one that will leave. */
export const isBackedUp = ({ waiting, stacked }: Lane): boolean =>
  waiting.length > 0 && waiting.length < BACKLOG_SIZE && !!stacked[0]?.timer;

/** Decides which of a lane's toasts are on screen. Never more than the limit are stacked. */
export function arrange(lane: Lane, { reveal, withdraw, drop }: QueueMoves): void {
  const { waiting, stacked, anchored } = lane;
  const provider = lane.providers[0];
  const rules = provider?.rules;
  const limit = rules ? ((provider.hovered || provider.focused) && rules.expandedLimit) || rules.limit : 0;

  const stepBack = (entry: Entry): void => {
    withdraw(entry);
    waiting.unshift(entry);
  };

  if (provider && anchored && !anchored.slot) reveal(anchored);
  while (stacked.length > limit) stepBack(stacked.at(-1)!);

  while (limit && waiting.length) {
    let next: Entry | undefined;
    if (rules!.overflow === 'evict') {
      if (stacked.length >= limit) drop(stacked[0]!);
      next = waiting[0]!;
    } else if (stacked.length < limit) {
      next = waiting.find(isError) ?? waiting[0]!;
    } else {
      if (stacked.some(durationOf)) break;
      // Nothing on screen will leave by itself, so one lends its place to an error or a timed toast.
      const lender = oldestLeastUrgent(stacked);
      next =
        waiting.find((entry) => isError(entry) && (!isError(lender) || durationOf(entry))) ??
        waiting.find(durationOf);
      if (!next) break;
      stepBack(lender);
    }
    withdraw(next);
    stacked.push(next);
    reveal(next);
  }

  while (waiting.length > BACKLOG_SIZE) drop(oldestLeastUrgent(waiting));
}
