import { isTimed } from '../../shared/timeouts.ts';
import { CALLBACK_NAMES, isOneOf } from '../choices.ts';
import type { Toast, ToastId } from '../types.ts';
import { afterChange } from './callbacks.ts';
import { commit, notify } from './commit.ts';
import { findStrictModeTwin, warnIfNeverShown } from './development.ts';
import type { Entry, StoreState } from './model.ts';
import { optionOf } from './optionOf.ts';
import { enqueue } from './placement.ts';
import { canOnlyWait, trimQueue } from './queue.ts';
import { setToast } from './update.ts';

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

/** Showing a live id again replaces its content. Its place and its callbacks stay, unless they are given again. */
const isKeptOnReplace = (name: string): boolean =>
  isOneOf(PLACE_OPTIONS, name) || isOneOf(CALLBACK_NAMES, name);

function add(state: StoreState, entry: Entry): void {
  state.entries.set(entry.toast.id, entry);
  state.cache.toasts = undefined;
  if (process.env.NODE_ENV !== 'production') warnIfNeverShown(entry);

  const delay = optionOf(entry, 'delay') ?? 0;
  if (isTimed(delay)) {
    entry.delayTimeout = setTimeout(() => {
      entry.delayTimeout = undefined;
      enqueue(state, entry);
      commit(state);
    }, delay);
    notify(state);
    return;
  }

  const onlyJoinsQueue = canOnlyWait(entry);
  enqueue(state, entry);
  if (onlyJoinsQueue) {
    trimQueue(state, entry.container);
    notify(state);
  } else {
    commit(state);
  }
}

function replace(state: StoreState, existing: Entry, incoming: Entry, { count }: { count: number }): void {
  const { id, createdAt } = existing.toast;
  const kept = Object.fromEntries(Object.entries(existing.toast).filter(([name]) => isKeptOnReplace(name)));
  const { onEnd } = existing;
  if (onEnd) afterChange(state, () => onEnd('replaced'));
  existing.onEnd = incoming.onEnd;
  existing.isAnswer ||= incoming.isAnswer;
  existing.revision += 1;
  clearTimeout(existing.doneTimeout);
  setToast(state, existing, { ...kept, ...incoming.toast, id, createdAt, count }, { restartTimer: true });
  commit(state);
}

/** The live toast that a new one with `deduplicate` repeats. */
function findRepeated(state: StoreState, incoming: Entry): Entry | undefined {
  const { title, type } = incoming.toast;
  // A promise or an undo owns its toast, so it is never folded into another, nor another into it.
  if (incoming.onEnd || typeof title !== 'string' || !optionOf(incoming, 'deduplicate')) return undefined;
  for (const entry of state.entries.values()) {
    const saysTheSame = entry.toast.title === title && entry.toast.type === type;
    if (saysTheSame && entry.container === incoming.container && !entry.onEnd) return entry;
  }
  return undefined;
}

/** Adds a toast, or replaces the live one that it stands for. It gives the id of the toast that results. */
export function show(state: StoreState, incoming: Entry, { hasOwnId }: { hasOwnId: boolean }): ToastId {
  if (process.env.NODE_ENV !== 'production' && !hasOwnId) {
    const twin = findStrictModeTwin(state.entries.values(), incoming.toast);
    if (twin) {
      replace(state, twin, incoming, { count: 1 });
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
  return existing.toast.id;
}
