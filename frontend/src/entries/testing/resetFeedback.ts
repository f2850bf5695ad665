import { TOAST_TYPES } from '../../parts/toast/choices.ts';
import { dismissDirectToasts } from '../../parts/toast/stack/directToasts.ts';
import { commit } from '../../parts/toast/store/commit.ts';
import { clearHistory } from '../../parts/toast/store/history.ts';
import { withdraw } from '../../parts/toast/store/placement.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import { act, runInAct } from './act.ts';
import { hooksForTests } from './hooksForTests.ts';

/** Empties the store without closing anything, since that would run callbacks and commit each undo. */
function dropToasts(): void {
  const { state, answers } = store;
  for (const entry of state.entries.values()) {
    clearTimeout(entry.doneTimeout);
    withdraw(entry);
  }
  state.entries.clear();
  state.cache.toasts = undefined;
  for (const { slots, groups } of state.containers.values()) {
    slots.clear();
    groups.clear();
  }
  clearHistory(state);
  // No toast of the next test may count as the answer to a click in this one.
  for (const type of TOAST_TYPES) answers.claim(type);
  commit(state);
}

/**
 * For `afterEach`. Drops toasts, the log, open and waiting dialogs, announcements, and the promises that cuelight is
 * waiting for. It commits no undo and runs no callback.
 */
export function resetFeedback(): void {
  const hooks = hooksForTests();
  const setting = hooks.runInAct;
  hooks.resetCount += 1;
  // All of it goes at once, whatever the test has chosen.
  hooks.runInAct = runInAct;
  try {
    act(() => {
      for (const reset of [...hooks.resets]) reset();
      dropToasts();
      dismissDirectToasts();
    });
  } finally {
    hooks.runInAct = setting;
    hooks.toastLog = [];
  }
}
