import { CALLBACK_NAMES } from '../choices.ts';
import type { Toast } from '../types.ts';
import { afterChange } from './callbacks.ts';
import { dropHeld } from './groups.ts';
import { addToHistory } from './history.ts';
import type { Entry, StoreState } from './model.ts';
import { setToast } from './setToast.ts';

/** The options that say where a toast is. */
const PLACE_OPTIONS = [
  'containerId',
  'position',
  'anchor',
  'anchorSide',
  'anchorAlign',
  'anchorOffset',
  'anchorAlignOffset',
  'anchorPositionMethod',
  'anchorSticky',
  'anchorCollisionBoundary',
  'anchorCollisionPadding',
  'arrow',
  'arrowPadding',
] satisfies (keyof Toast)[];

const KEPT_OPTIONS = /* @__PURE__ */ new Set<string>(/* @__PURE__ */ [PLACE_OPTIONS, CALLBACK_NAMES].flat());

/** The options of a toast that outlast its content: its place and its callbacks. */
function keptOptionsOf(toast: Toast): Partial<Toast> {
  const names = Object.keys(toast).filter((name) => KEPT_OPTIONS.has(name)) as (keyof Toast)[];
  return Object.fromEntries(names.map((name) => [name, toast[name]]));
}

/** Gives a live toast new content and a fresh timer. Its id stays, and so do its place and callbacks unless given again. */
export function replace(
  state: StoreState,
  existing: Entry,
  incoming: Pick<Entry, 'toast' | 'isAnswer' | 'onEnd'>,
  { count, createdAt = existing.toast.createdAt }: { count: number; createdAt?: number },
): void {
  const { onEnd, toast: old } = existing;
  if (onEnd) afterChange(state, () => onEnd('replaced'));
  existing.onEnd = incoming.onEnd;
  existing.isAnswer ||= incoming.isAnswer;
  existing.revision += 1;
  clearTimeout(existing.doneTimeout);
  dropHeld(state, existing);
  const toast = { ...keptOptionsOf(old), ...incoming.toast, id: old.id, createdAt, count };
  setToast(state, existing, toast, { restartTimer: true });
}

/** Has a group show a newer toast. The history keeps the one that it showed. */
export function replaceInGroup(state: StoreState, group: Entry, toast: Toast): void {
  addToHistory(state, group, 'limit');
  replace(state, group, { toast, isAnswer: false }, toast);
}

/** Has a group show the toast that waited behind its error, if there is one. */
export function showHeld(state: StoreState, group: Entry): void {
  const { held } = group;
  group.held = undefined;
  if (held) replaceInGroup(state, group, held);
}
