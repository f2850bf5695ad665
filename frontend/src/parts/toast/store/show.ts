import { isInstant } from '../../../base/environment/testHooks.ts';
import { isTimed, startTimeout } from '../../../base/time/timeouts.ts';
import type { ToastId } from '../types.ts';
import { commit, notify } from './commit.ts';
import { findStrictModeTwin, warnIfBacklogGrows, warnIfNeverShown } from './development.ts';
import { findGroup, joinGroup } from './groups.ts';
import type { Entry, StoreState } from './model.ts';
import { optionOf } from './optionOf.ts';
import { enqueue } from './placement.ts';
import { replace } from './replace.ts';
import { showInGroup } from './showInGroup.ts';
import { activeProvider } from './state.ts';
import { trimQueue } from './waiting.ts';

function add(state: StoreState, entry: Entry): void {
  state.entries.set(entry.toast.id, entry);
  state.cache.toasts = undefined;
  joinGroup(entry);
  if (process.env.NODE_ENV !== 'production') {
    warnIfNeverShown(entry);
    warnIfBacklogGrows(entry.container);
  }

  const delay = optionOf(entry, 'delay') ?? 0;
  const skipsDelay = process.env.NODE_ENV !== 'production' && isInstant();
  if (isTimed(delay) && !skipsDelay) {
    entry.delayTimeout = startTimeout(() => {
      entry.delayTimeout = undefined;
      enqueue(state, entry);
      commit(state);
    }, delay);
    notify(state);
    return;
  }

  const onlyJoinsQueue = activeProvider(entry.container)?.screen?.canOnlyWait(entry);
  enqueue(state, entry);
  if (onlyJoinsQueue) {
    trimQueue(state, entry.container);
    notify(state);
  } else {
    commit(state);
  }
}

/** The live toast that a new one with `deduplicate` repeats. */
function findRepeated(state: StoreState, incoming: Entry): Entry | undefined {
  const { title, type, group } = incoming.toast;
  // A promise or an undo owns its toast, so it is never folded into another, nor another into it.
  if (incoming.onEnd || typeof title !== 'string' || !optionOf(incoming, 'deduplicate')) return undefined;
  for (const entry of state.entries.values()) {
    const saysTheSame =
      entry.toast.title === title && entry.toast.type === type && entry.toast.group === group;
    if (saysTheSame && entry.container === incoming.container && !entry.onEnd) return entry;
  }
  return undefined;
}

/** Adds a toast, or replaces the live one that it stands for. It gives the id of the toast that results. */
export function show(state: StoreState, incoming: Entry, { hasOwnId }: { hasOwnId: boolean }): ToastId {
  const group = findGroup(incoming);
  if (group) {
    showInGroup(state, group, incoming);
    return group.toast.id;
  }

  if (process.env.NODE_ENV !== 'production' && !hasOwnId) {
    const twin = findStrictModeTwin(state.entries.values(), incoming.toast);
    if (twin) {
      replace(state, twin, incoming, { count: 1 });
      commit(state);
      return twin.toast.id;
    }
  }

  const repeated = findRepeated(state, incoming);
  const existing = state.entries.get(incoming.toast.id) ?? repeated;
  if (!existing) {
    add(state, incoming);
    return incoming.toast.id;
  }
  replace(state, existing, incoming, { count: existing === repeated ? existing.toast.count + 1 : 1 });
  commit(state);
  return existing.toast.id;
}
