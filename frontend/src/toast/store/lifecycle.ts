import { callSafely } from '../../shared/callSafely.ts';
import type { Toast, ToastCallbacks, ToastCloseReason, ToastHistoryEntry, ToastId } from '../types.ts';
import type { Entry, Lane, Slot } from './model.ts';
import { arrange } from './queue.ts';
import { optionOf, resetTimer, syncTimer } from './timer.ts';

/** The state of a store, and the steps of a toast's life. Every step but `transact` runs inside `transact`. */
export interface Lifecycle {
  /** Toasts that have not closed, oldest first. */
  live: Map<ToastId, Entry>;
  lanes: Map<string, Lane>;
  /** Lists for readers. A change unsets its list, so an unchanged list keeps its identity. */
  cache: { toasts?: Toast[]; history?: ToastHistoryEntry[] };
  listeners: Set<() => void>;
  laneOf: (containerId?: string) => Lane;
  /** Makes a change, settles queues and timers unless it is known to move nothing, then runs the host's callbacks. */
  transact: (change: () => void, movesNothing?: boolean) => void;
  /** Runs something once the change is whole. */
  later: (effect: () => void) => void;
  enqueue: (entry: Entry) => void;
  withdraw: (entry: Entry) => void;
  close: (entry: Entry, reason: ToastCloseReason) => void;
  /** Forgets a slot that has left the DOM. */
  release: (slot: Slot) => void;
}

function pull<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}

/** Makes the inside of a store. */
export function createLifecycle(): Lifecycle {
  const live: Lifecycle['live'] = new Map();
  const lanes: Lifecycle['lanes'] = new Map();
  const cache: Lifecycle['cache'] = {};
  const listeners = new Set<() => void>();
  const effects: (() => void)[] = [];
  let draining = false;
  let slotCount = 0;

  const isLive = (entry: Entry): boolean => live.get(entry.toast.id) === entry;
  const later = (effect: () => void): void => void effects.push(effect);

  function emit(entry: Entry, name: keyof ToastCallbacks, ...reason: ToastCloseReason[]): void {
    const callback = optionOf(entry, name) as ((...args: unknown[]) => unknown) | undefined;
    if (callback) later(() => callback(entry.toast, ...reason));
  }

  function emitRemoveIfGone(entry: Entry): void {
    if (!isLive(entry) && !entry.leaving) emit(entry, 'onRemove');
  }

  function reveal(entry: Entry): void {
    entry.lane.slots.add((entry.slot = { key: `cue-slot-${++slotCount}`, entry, lane: entry.lane }));
    if (!entry.opened) emit(entry, 'onOpen');
    entry.opened = true;
  }

  function withdraw(entry: Entry): void {
    const { lane, slot } = entry;
    pull(slot ? lane.stacked : lane.waiting, entry);
    if (lane.anchored === entry) lane.anchored = undefined;
    if (slot?.drawn) {
      slot.last = entry.toast;
      entry.leaving++;
    } else lane.slots.delete(slot!);
    clearTimeout(entry.delay);
    entry.slot = entry.delay = undefined;
    resetTimer(entry);
  }

  function close(entry: Entry, reason: ToastCloseReason): void {
    if (!isLive(entry)) return;
    const { lane, toast, onEnd } = entry;
    const { id, title, type, createdAt } = toast;
    const historyLength = lane.providers[0]?.rules.historyLength ?? 0;
    if (historyLength > 0 && !entry.delay) {
      lane.history.push({ id, title, type, createdAt, closedAt: Date.now(), closedBy: reason });
      lane.history.splice(0, lane.history.length - historyLength);
      cache.history = undefined;
    }
    live.delete(id);
    cache.toasts = undefined;
    clearTimeout(entry.finish);
    withdraw(entry);
    if (onEnd) later(() => onEnd(reason));
    emit(entry, reason === 'auto' || reason === 'limit' ? 'onAutoClose' : 'onDismiss');
    emit(entry, 'onClose', reason);
    emitRemoveIfGone(entry);
  }

  const moves = { reveal, withdraw, drop: (entry: Entry) => close(entry, 'limit') };

  function expire(entry: Entry): void {
    // On a busy thread a timer can run out before its toast is drawn. Drawing restarts it.
    if (entry.slot?.drawn) transact(() => close(entry, 'auto'));
  }

  function settle(lane: Lane): void {
    arrange(lane, moves);
    for (const { entry, last } of lane.slots) if (!last) syncTimer(entry, lane.providers[0]!, expire);
  }

  function transact(change: () => void, movesNothing?: boolean): void {
    change();
    if (!movesNothing) lanes.forEach(settle);
    // A callback that changes the store adds to the list that is already being run.
    listeners.forEach(later);
    if (draining) return;
    draining = true;
    for (let index = 0; index < effects.length; index++) callSafely(effects[index]);
    effects.length = 0;
    draining = false;
  }

  return {
    live,
    lanes,
    cache,
    listeners,
    transact,
    later,
    withdraw,
    close,
    laneOf(containerId = '') {
      if (!lanes.has(containerId)) {
        lanes.set(containerId, { providers: [], waiting: [], stacked: [], slots: new Set(), history: [] });
      }
      return lanes.get(containerId)!;
    },
    enqueue(entry) {
      const { lane } = entry;
      if (!entry.toast.anchor) return void lane.waiting.push(entry);
      if (lane.anchored) close(lane.anchored, 'limit');
      lane.anchored = entry;
    },
    release(slot) {
      if (!slot.lane.slots.delete(slot)) return;
      slot.entry.leaving--;
      emitRemoveIfGone(slot.entry);
    },
  };
}
