// The moves that a toast can make between the queue and the screen. `queue.ts` decides which to make.
import { BUILD } from '../../../base/environment/build.ts';
import { emitRemoveIfGone } from './callbacks.ts';
import type { Entry, Slot, StoreState } from './model.ts';
import { removeFrom, withdraw } from './placement.ts';

/** Puts a waiting or an anchored toast on screen, in a new slot. */
export function putOnScreen(state: StoreState, entry: Entry): void {
  const { container } = entry;
  if (entry !== container.anchored) {
    removeFrom(container.waiting, entry);
    container.stacked.push(entry);
  }
  state.slotCount += 1;
  // The key is an id in sonner and in the page, which the store of another build may share.
  entry.slot = { key: `cue-slot-${BUILD}-${state.slotCount}`, entry, container, since: performance.now() };
  container.slots.add(entry.slot);
}

/** Sends a toast from the screen to the head of the queue. It gets its whole time again when it returns. */
export function stepBack(entry: Entry): void {
  withdraw(entry);
  entry.isAnswer = false;
  entry.container.waiting.unshift(entry);
}

/** Forgets a slot whose exit has ended. */
export function releaseSlot(state: StoreState, slot: Slot): void {
  if (!slot.container.slots.has(slot)) return;
  slot.container.slots.delete(slot);
  slot.entry.leavingSlots -= 1;
  emitRemoveIfGone(state, slot.entry);
}
