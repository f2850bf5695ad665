// The half of the store that only a provider needs. Nothing in the other half imports it, so `toast` alone does not load it.
import { startTimeout } from '../../../base/time/timeouts.ts';
import { afterChange, emitOpenOnce } from './callbacks.ts';
import { commit } from './commit.ts';
import type { Container, Entry, Provider, Screen, Slot, StoreState } from './model.ts';
import { enqueue, withdraw } from './placement.ts';
import { arrange, canOnlyWait, noteOverstay } from './queue.ts';
import { showHeld } from './replace.ts';
import { releaseSlot, stepBack } from './slots.ts';
import { syncErrorStay, syncTimer } from './timing.ts';
import { timeOut } from './update.ts';

/** How long an answer that never leaves by itself may hold up the queue. */
const ANSWER_STAY_MS = 4000;

function expire(state: StoreState, entry: Entry): void {
  // On a busy thread a timer can run out before its toast is drawn. Drawing the toast then restarts it.
  if (entry.slot?.drawn) timeOut(state, entry);
}

function endErrorStay(state: StoreState, entry: Entry): void {
  entry.errorStay = 'over';
  showHeld(state, entry);
  commit(state);
}

function limitAnswersStay(state: StoreState, entry: Entry): void {
  const holdsUpQueue = entry.isAnswer && !entry.timer && entry.container.waiting.length > 0;
  if (!holdsUpQueue || entry.answerTimeout) return;
  entry.answerTimeout = startTimeout(() => {
    entry.answerTimeout = undefined;
    entry.isAnswer = false;
    commit(state);
  }, ANSWER_STAY_MS);
}

function settle(state: StoreState, container: Container, provider: Provider): void {
  arrange(state, container, provider);
  for (const { entry, leavingAs, isMeasuring } of container.slots) {
    if (leavingAs) continue;
    syncTimer(entry, provider, () => expire(state, entry));
    syncErrorStay(entry, provider, () => endErrorStay(state, entry));
    limitAnswersStay(state, entry);
    if (!isMeasuring) emitOpenOnce(state, entry);
  }
}

function clear(state: StoreState, container: Container): void {
  const { anchored, stacked, slots } = container;
  // Newest first, since each goes to the head of the queue.
  for (const entry of [...stacked].reverse()) stepBack(entry);
  if (anchored) {
    withdraw(anchored);
    enqueue(state, anchored);
  }
  for (const slot of slots) releaseSlot(state, slot);
}

/** Gives a provider's toasts their slots and their timers. */
export const screen: Screen = { settle, clear, canOnlyWait, noteOverstay };

/** Takes the heights that toasts turned out to have on screen. */
export function setHeights(state: StoreState, heights: Map<Entry, number>): void {
  for (const [entry, height] of heights) entry.height = height;
  commit(state);
}

/** Says whether an anchored toast can be seen. */
export function setInView(state: StoreState, slot: Slot, { isInView }: { isInView: boolean }): void {
  const wasInView = !slot.isOutOfView;
  if (isInView === wasInView) return;
  slot.isOutOfView = !isInView;
  commit(state);
}

/** Ends a slot's exit. `erase` takes it out of the DOM, and runs before the toast's `onRemove`. */
export function endExit(state: StoreState, slot: Slot, erase: () => void): void {
  afterChange(state, erase);
  releaseSlot(state, slot);
  commit(state);
}
