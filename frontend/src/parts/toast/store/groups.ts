// Which toast stands for each group. `showInGroup.ts` decides what a new toast of a group does.
import { addToHistory } from './history.ts';
import type { Entry, StoreState } from './model.ts';

/** The live toast that a new one joins. A promise or an undo owns its toast, so that is in no group. */
export function findGroup({ toast: { group }, container, onEnd }: Entry): Entry | undefined {
  return group && !onEnd ? container.groups.get(group) : undefined;
}

/** Makes a toast stand for its group, unless another does. */
export function joinGroup(entry: Entry): void {
  const { group } = entry.toast;
  if (group && !entry.onEnd && !findGroup(entry)) entry.container.groups.set(group, entry);
}

/** Ends a toast's standing for its group. */
export function leaveGroup(entry: Entry): void {
  const { group } = entry.toast;
  const { groups } = entry.container;
  if (group && groups.get(group) === entry) groups.delete(group);
}

/** Whether a toast is the error that a group shows. */
export const isGroupError = (entry: Entry): boolean =>
  entry.toast.type === 'error' && findGroup(entry) === entry;

/** Sends the toast that waits behind a group's error to the history, unshown. */
export function dropHeld(state: StoreState, entry: Entry): void {
  if (entry.held) addToHistory(state, { toast: entry.held, container: entry.container }, 'limit');
  entry.held = undefined;
}
