import { isInstant } from '../../../base/environment/testHooks.ts';
import { commitWhenDrawn } from './commit.ts';
import { isStrictModeReplay } from './development.ts';
import { dropHeld } from './groups.ts';
import type { Entry, StoreState } from './model.ts';
import { close } from './placement.ts';
import { replaceInGroup } from './replace.ts';
import { setToast } from './setToast.ts';
import { activeProvider } from './state.ts';

/** Counts a new toast in its group, which shows it now, or as soon as an error there has had its time. */
export function showInGroup(state: StoreState, group: Entry, incoming: Entry): void {
  // The effect's first run has been counted.
  if (process.env.NODE_ENV !== 'production' && isStrictModeReplay()) return;

  // The result of a promise comes under the id of its spinner, which has nothing left to wait for.
  const namesake = state.entries.get(incoming.toast.id);
  if (namesake && namesake !== group) close(state, namesake, 'limit');

  activeProvider(group.container)?.screen?.noteOverstay(group);
  group.isAnswer ||= incoming.isAnswer;
  const count = group.toast.count + 1;
  const toast = { ...incoming.toast, count };
  const wouldHideError = group.toast.type === 'error' && toast.type !== 'error' && group.errorStay !== 'over';
  const skipsLeastTime = process.env.NODE_ENV !== 'production' && isInstant();
  if (wouldHideError && !skipsLeastTime) {
    dropHeld(state, group);
    group.held = toast;
    setToast(state, group, { ...group.toast, count }, { restartTimer: false });
  } else {
    replaceInGroup(state, group, toast);
  }
  commitWhenDrawn(state);
}
