import { isTimed } from '../../shared/timeouts.ts';
import type { Toast, ToastCloseReason, ToastHistoryEntry, ToastId } from '../types.ts';
import { findStrictModeTwin, warnIfNeverShown } from './development.ts';
import { createLifecycle } from './lifecycle.ts';
import type { EndListener, Entry, Lane } from './model.ts';
import { cleanOptions, idOf, toToast, type ToastInput } from './normalize.ts';
import { isBackedUp } from './queue.ts';
import { createStage, type Stage } from './stage.ts';
import { optionOf, resetTimer } from './timer.ts';

/** Long enough to see the bar fill. */
const DONE_MS = 500;

/** Showing a live id again replaces its content. Its place and callbacks stay unless they are given again. */
const KEPT_ON_REPLACE = /^(containerId$|position$|anchor|arrow|on(?!Click))/;

/** Owns every toast's id, place in the queue, timer, callbacks and history. */
export interface ToastStore extends Stage {
  nextId: () => ToastId;
  show: (input: ToastInput, onEnd?: EndListener) => ToastId;
  update: (id: ToastId | undefined, change: ToastInput) => void;
  done: (id: ToastId | undefined) => void;
  /** Closes every live toast that matches, as one change. */
  dismissWhere: (matches: (entry: Entry) => unknown) => void;
  /** Closes one toast, unless it has closed already. */
  dismiss: (entry: Entry | undefined, reason?: ToastCloseReason) => void;
  find: (id: ToastId | undefined) => Entry | undefined;
  laneOf: (containerId?: string) => Lane;
  getToasts: () => Toast[];
  getHistory: () => ToastHistoryEntry[];
  clearHistory: () => void;
  subscribe: (listener: () => void) => () => void;
}

/** Makes a store. While `isEnabled` says no, it hands out ids and keeps nothing. */
export function createToastStore(isEnabled: () => boolean = () => true): ToastStore {
  const lifecycle = createLifecycle();
  const { live, lanes, cache, listeners, laneOf, transact, later, enqueue, withdraw, close } = lifecycle;
  let idCount = 0;

  // Text, so that it cannot collide with an app's own numeric ids.
  const nextId = (): ToastId => `cue-${++idCount}`;
  const find = (id: ToastId | undefined): Entry | undefined => live.get(id!);
  const dismiss: ToastStore['dismiss'] = (entry, reason = 'manual') =>
    entry && transact(() => close(entry, reason));

  function change(entry: Entry, toast: Toast, restart: boolean): void {
    const lane = laneOf(toast.containerId);
    const moves = lane !== entry.lane || !toast.anchor !== !entry.toast.anchor;
    const requeues = entry.delay ? restart && !toast.delay : moves;
    if (requeues) withdraw(entry);
    if (restart) resetTimer(entry);
    entry.toast = toast;
    entry.lane = lane;
    cache.toasts = undefined;
    if (requeues) enqueue(entry);
  }

  function add(entry: Entry): void {
    live.set(entry.toast.id, entry);
    cache.toasts = undefined;
    if (process.env.NODE_ENV !== 'production') warnIfNeverShown(entry);
    const delay = optionOf(entry, 'delay')!;
    if (!isTimed(delay)) return enqueue(entry);
    entry.delay = setTimeout(() => {
      entry.delay = undefined;
      transact(() => enqueue(entry));
    }, delay);
  }

  function findDuplicate(entry: Entry): Entry | undefined {
    const { title, type } = entry.toast;
    // A promise or an undo owns its toast, so it is never folded into another.
    if (entry.onEnd || typeof title !== 'string' || !optionOf(entry, 'deduplicate')) return;
    for (const other of live.values()) {
      if (
        !other.onEnd &&
        other.lane === entry.lane &&
        other.toast.title === title &&
        other.toast.type === type
      ) {
        return other;
      }
    }
  }

  function replace(entry: Entry, { toast, onEnd }: Entry, count: number): void {
    const { id, createdAt } = entry.toast;
    const kept = Object.entries(entry.toast).filter(([key]) => KEPT_ON_REPLACE.test(key));
    if (entry.onEnd) later(entry.onEnd);
    entry.onEnd = onEnd;
    entry.revision++;
    clearTimeout(entry.finish);
    change(entry, { ...Object.fromEntries(kept), ...toast, id, createdAt, count }, true);
  }

  function update(id: ToastId | undefined, input: ToastInput): void {
    const entry = find(id);
    if (!entry) return;
    const old = entry.toast;
    const options = cleanOptions(input);
    const { title = old.title, type = old.type, count = old.count } = options;
    const toast = toToast({ ...old, ...options, title, type }, old.id, count, old.createdAt);
    const isTextOnly = Object.keys(options).every((key) => key === 'title' || key === 'description');
    transact(() => change(entry, toast, type !== old.type || 'duration' in options), isTextOnly);
  }

  return {
    ...createStage(lifecycle),
    nextId,
    find,
    laneOf,
    update,
    dismiss,

    show(input, onEnd) {
      const givenId = idOf(input.id);
      const id = givenId || givenId === 0 ? givenId : nextId();
      if (!isEnabled()) return id;

      const toast = toToast(cleanOptions(input), id, 1, Date.now());
      const entry: Entry = { toast, lane: laneOf(toast.containerId), revision: 0, leaving: 0, onEnd };
      let same = find(id);
      if (process.env.NODE_ENV !== 'production' && id !== givenId)
        same = findStrictModeTwin(live.values(), toast);
      const existing = same ?? findDuplicate(entry);
      const isRepeat = !same || (id === givenId && findDuplicate(entry) === same);
      if (existing) transact(() => replace(existing, entry, isRepeat ? existing.toast.count + 1 : 1));
      else transact(() => add(entry), !toast.anchor && isBackedUp(entry.lane));
      return (existing ?? entry).toast.id;
    },

    done(id) {
      const entry = find(id);
      if (!entry) return;
      clearTimeout(entry.finish);
      entry.finish = setTimeout(() => dismiss(entry, 'auto'), DONE_MS);
      update(id, { progress: 1 });
    },

    dismissWhere: (matches) =>
      transact(() => [...live.values()].filter(matches).forEach((entry) => close(entry, 'manual'))),

    getToasts: () => (cache.toasts ??= [...live.values()].map((entry) => entry.toast)),

    getHistory: () =>
      (cache.history ??= [...lanes.values()]
        .flatMap((lane) => lane.history)
        .sort((a, b) => a.closedAt - b.closedAt)),

    clearHistory: () =>
      transact(() => {
        for (const lane of lanes.values()) lane.history = [];
        cache.history = undefined;
      }),

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
