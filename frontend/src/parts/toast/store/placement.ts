// How a toast joins the queue, and how it leaves wherever it is.
import type { ToastCloseReason } from '../types.ts';
import { afterChange, emit, emitRemoveIfGone } from './callbacks.ts';
import { resetTimer } from './duration.ts';
import { dropHeld, leaveGroup } from './groups.ts';
import { addToHistory } from './history.ts';
import type { Entry, StoreState } from './model.ts';
import { optionOf } from './optionOf.ts';
import { isLive } from './state.ts';

/** Takes a toast out of a list, if it is there. */
export function removeFrom(list: Entry[], entry: Entry): void {
  const index = list.indexOf(entry);
  if (index >= 0) list.splice(index, 1);
}

/** Puts a toast at the back of the queue. An anchored one does not queue: it replaces the one before it. */
export function enqueue(state: StoreState, entry: Entry): void {
  const { container } = entry;
  if (entry.toast.anchor) {
    if (container.anchored) close(state, container.anchored, 'limit');
    container.anchored = entry;
  } else {
    container.waiting.push(entry);
  }
}

/** Takes a toast out of wherever it is: the screen, the queue or its delay. It stays live. */
export function withdraw(entry: Entry): void {
  const { container, slot } = entry;
  removeFrom(slot ? container.stacked : container.waiting, entry);
  if (container.anchored === entry) container.anchored = undefined;

  if (slot?.drawn) {
    // The slot stays to play its exit.
    slot.leavingAs = entry.toast;
    entry.leavingSlots += 1;
  } else if (slot) {
    container.slots.delete(slot);
  }
  entry.slot = undefined;
  clearTimeout(entry.delayTimeout);
  entry.delayTimeout = undefined;
  clearTimeout(entry.answerTimeout);
  entry.answerTimeout = undefined;
  resetTimer(entry);
}

/** Ends a toast, unless it has ended already. */
export function close(state: StoreState, entry: Entry, reason: ToastCloseReason): void {
  if (!isLive(state, entry)) return;
  const wasStillDelayed = entry.delayTimeout !== undefined;
  if (!wasStillDelayed) addToHistory(state, entry, reason);
  dropHeld(state, entry);
  leaveGroup(entry);
  state.entries.delete(entry.toast.id);
  state.cache.toasts = undefined;
  clearTimeout(entry.doneTimeout);
  withdraw(entry);

  const { onEnd } = entry;
  const onClose = optionOf(entry, 'onClose');
  if (onEnd) afterChange(state, () => onEnd(reason));
  emit(state, entry, reason === 'auto' || reason === 'limit' ? 'onAutoClose' : 'onDismiss');
  if (onClose) afterChange(state, () => onClose(entry.toast, reason));
  emitRemoveIfGone(state, entry);
}
