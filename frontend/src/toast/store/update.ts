import type { Toast } from '../types.ts';
import { commit, notify } from './commit.ts';
import type { Entry, StoreState } from './model.ts';
import { cleanOptions, toToast, type ToastInput } from './normalize.ts';
import { close, enqueue, withdraw } from './placement.ts';
import { containerOf } from './state.ts';
import { resetTimer } from './timing.ts';

/** Long enough to see the bar fill. */
const DONE_MS = 500;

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
  entry.toast = toast;
  entry.container = container;
  state.cache.toasts = undefined;
  if (needsNewPlace) enqueue(state, entry);
}

/** Merges a change into a live toast. */
export function update(state: StoreState, entry: Entry, input: ToastInput): void {
  const old = entry.toast;
  const change = cleanOptions(input);
  const { title = old.title, type = old.type, count = old.count } = change;
  const toast = toToast({ ...old, ...change, title, type }, { id: old.id, createdAt: old.createdAt, count });
  setToast(state, entry, toast, { restartTimer: type !== old.type || 'duration' in change });

  const changesOnlyText = Object.keys(change).every((name) => name === 'title' || name === 'description');
  if (changesOnlyText) notify(state);
  else commit(state);
}

/** Fills a toast's progress bar, and closes the toast a moment later. */
export function finish(state: StoreState, entry: Entry): void {
  clearTimeout(entry.doneTimeout);
  entry.doneTimeout = setTimeout(() => {
    close(state, entry, 'auto');
    commit(state);
  }, DONE_MS);
  update(state, entry, { progress: 1 });
}
