import { isInstant } from '../../../base/environment/testHooks.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { commit, notify } from './commit.ts';
import { logToast } from './development.ts';
import type { Entry, StoreState } from './model.ts';
import { cleanOptions, toToast, type ToastInput } from './normalize.ts';
import { close } from './placement.ts';
import { showHeld } from './replace.ts';
import { setToast } from './setToast.ts';

/** Long enough to see the bar fill. */
const DONE_MS = 500;

/** Merges a change into a live toast. */
export function update(state: StoreState, entry: Entry, input: ToastInput): void {
  const old = entry.toast;
  const change = cleanOptions(input);
  const { title = old.title, type = old.type, count = old.count } = change;
  const toast = toToast({ ...old, ...change, title, type }, { id: old.id, createdAt: old.createdAt, count });
  if (process.env.NODE_ENV !== 'production') logToast(toast, old);
  setToast(state, entry, toast, { restartTimer: type !== old.type || 'duration' in change });

  const changesOnlyText = Object.keys(change).every((name) => name === 'title' || name === 'description');
  if (changesOnlyText) notify(state);
  else commit(state);
}

/** Fills a toast's progress bar, and closes the toast a moment later. */
export function finish(state: StoreState, entry: Entry): void {
  if (process.env.NODE_ENV !== 'production' && isInstant()) {
    close(state, entry, 'auto');
    return commit(state);
  }
  clearTimeout(entry.doneTimeout);
  entry.doneTimeout = startTimeout(() => {
    close(state, entry, 'auto');
    commit(state);
  }, DONE_MS);
  update(state, entry, { progress: 1 });
}

/** Ends a toast whose time is up. A group with a newer toast behind its error shows that instead. */
export function timeOut(state: StoreState, entry: Entry): void {
  if (entry.held) showHeld(state, entry);
  else close(state, entry, 'auto');
  commit(state);
}
