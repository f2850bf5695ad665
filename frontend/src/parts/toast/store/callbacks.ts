import { callSafely } from '../../../base/report/callSafely.ts';
import type { ToastCallbacks } from '../types.ts';
import type { Entry, StoreState } from './model.ts';
import { optionOf } from './optionOf.ts';
import { isLive } from './state.ts';

/** Has a function run once the current change is complete, so that it never sees the store half changed. */
export function afterChange(state: StoreState, callback: () => unknown): void {
  state.dueCallbacks.push(callback);
}

/** Has one of a toast's callbacks run, if it has it. */
export function emit(state: StoreState, entry: Entry, name: Exclude<keyof ToastCallbacks, 'onClose'>): void {
  const callback = optionOf(entry, name);
  if (callback) afterChange(state, () => callback(entry.toast));
}

/** Has `onOpen` run, unless the toast has been on screen before. */
export function emitOpenOnce(state: StoreState, entry: Entry): void {
  if (entry.hasOpened) return;
  entry.hasOpened = true;
  emit(state, entry, 'onOpen');
}

/** Has `onRemove` run, if the toast has closed and nothing of it is left on screen. */
export function emitRemoveIfGone(state: StoreState, entry: Entry): void {
  if (!isLive(state, entry) && entry.leavingSlots === 0) emit(state, entry, 'onRemove');
}

/** Runs the callbacks that are due, in order. */
export function runDueCallbacks(state: StoreState): void {
  // A callback may change the store. What that makes due joins the list that the outer call is still working through.
  if (state.isRunningCallbacks) return;
  state.isRunningCallbacks = true;
  for (const callback of state.dueCallbacks) callSafely(callback);
  state.dueCallbacks = [];
  state.isRunningCallbacks = false;
}
