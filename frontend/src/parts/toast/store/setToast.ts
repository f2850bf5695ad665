import type { Toast } from '../types.ts';
import { resetTimer } from './duration.ts';
import { dropHeld, isGroupError, joinGroup, leaveGroup } from './groups.ts';
import type { Entry, StoreState } from './model.ts';
import { enqueue, withdraw } from './placement.ts';
import { containerOf } from './state.ts';

/** Gives a live entry a new version of its toast, and moves the entry if that version belongs somewhere else. */
export function setToast(
  state: StoreState,
  entry: Entry,
  toast: Toast,
  { restartTimer }: { restartTimer: boolean },
): void {
  const container = containerOf(state, toast.containerId);
  const isDelayed = entry.delayTimeout !== undefined;
  const changesContainer = container !== entry.container;
  const gainsOrLosesAnchor = Boolean(toast.anchor) !== Boolean(entry.toast.anchor);
  // A delayed spinner whose result has come should not keep that result waiting.
  const endsDelay = restartTimer && !toast.delay;
  const needsNewPlace = isDelayed ? endsDelay : changesContainer || gainsOrLosesAnchor;

  if (needsNewPlace) withdraw(entry);
  if (restartTimer) resetTimer(entry);
  leaveGroup(entry);
  entry.toast = toast;
  entry.container = container;
  joinGroup(entry);
  if (!isGroupError(entry)) dropHeld(state, entry);
  state.cache.toasts = undefined;
  if (needsNewPlace) enqueue(state, entry);
}
