import { testHooks } from '../../../base/environment/testHooks.ts';
import type { Toast, ToastCloseReason, ToastHistoryEntry, ToastId } from '../types.ts';
import { createAnswers, type Answers } from './answers.ts';
import { commit, notify } from './commit.ts';
import { logToast } from './development.ts';
import { clearHistory, getHistory } from './history.ts';
import type { Container, EndListener, Entry, Provider, StoreState } from './model.ts';
import { cleanOptions, idOf, toToast, type ToastInput } from './normalize.ts';
import { close } from './placement.ts';
import { addProvider } from './providers.ts';
import { show } from './show.ts';
import { containerOf, createState } from './state.ts';
import { finish, update } from './update.ts';

/** What a promise or an undo tells the store about the toast that it owns. */
export interface ShowOptions {
  onEnd?: EndListener;
  /** Whether the toast answers the person's action. By default the store works that out. */
  isAnswer?: boolean;
}

/** Owns every toast's id, place in the queue, timer, callbacks and history. It draws nothing. */
export interface ToastStore {
  // For `toast` and its methods. An id or an entry that has closed is ignored.
  nextId: () => ToastId;
  show: (input: ToastInput, options?: ShowOptions) => ToastId;
  update: (id: ToastId, change: ToastInput) => void;
  done: (id: ToastId) => void;
  dismiss: (id: ToastId, reason?: ToastCloseReason) => void;
  /** Closes every live toast that matches as one change, so that no waiting toast opens on the way. */
  dismissWhere: (matches: (entry: Entry) => boolean) => void;
  clearHistory: () => void;
  answers: Answers;

  // For readers.
  find: (id: ToastId) => Entry | undefined;
  containerOf: (containerId?: string) => Container;
  getToasts: () => Toast[];
  getHistory: () => ToastHistoryEntry[];
  subscribe: (listener: () => void) => () => void;

  // For providers. Those that draw also pass the state to the functions of `screen.ts` and `snapshot.ts`.
  state: StoreState;
  addProvider: (provider: Provider) => () => void;
  updateProvider: (provider: Provider, change: Partial<Provider>) => void;
}

/** Makes a store. While `isEnabled` says no, it hands out ids and keeps nothing. */
export function createToastStore(isEnabled: () => boolean = () => true): ToastStore {
  const state = createState();
  const answers = createAnswers();
  let idCount = 0;

  function nextId(): ToastId {
    idCount += 1;
    // Text, so that it cannot collide with an app's own numeric ids.
    return `cue-${idCount}`;
  }

  return {
    nextId,
    answers,

    show(input, options) {
      const ownId = idOf(input.id);
      const id = ownId ?? nextId();
      // A test with no page can still read the log.
      if (process.env.NODE_ENV !== 'production' && !isEnabled() && testHooks().toastLog)
        logToast(toToast(cleanOptions(input), { id, createdAt: 0, count: 1 }));
      if (!isEnabled()) return id;
      const toast = toToast(cleanOptions(input), { id, createdAt: Date.now(), count: 1 });
      if (process.env.NODE_ENV !== 'production') logToast(toast);
      const entry: Entry = {
        toast,
        container: containerOf(state, toast.containerId),
        revision: 0,
        leavingSlots: 0,
        isAnswer: options?.isAnswer ?? answers.claim(toast.type),
        onEnd: options?.onEnd,
      };
      return show(state, entry, { hasOwnId: ownId !== undefined });
    },
    update(id, change) {
      const entry = state.entries.get(id);
      if (entry) update(state, entry, change);
    },
    done(id) {
      const entry = state.entries.get(id);
      if (entry) finish(state, entry);
    },
    dismiss(id, reason = 'manual') {
      const entry = state.entries.get(id);
      if (!entry) return;
      close(state, entry, reason);
      commit(state);
    },
    dismissWhere(matches) {
      for (const entry of [...state.entries.values()].filter(matches)) close(state, entry, 'manual');
      commit(state);
    },
    clearHistory() {
      clearHistory(state);
      notify(state);
    },

    find: (id) => state.entries.get(id),
    containerOf: (containerId) => containerOf(state, containerId),
    getToasts() {
      state.cache.toasts ??= Array.from(state.entries.values(), (entry) => entry.toast);
      return state.cache.toasts;
    },
    getHistory: () => getHistory(state),
    subscribe(listener) {
      state.listeners.add(listener);
      return () => state.listeners.delete(listener);
    },

    state,
    addProvider: (provider) => addProvider(state, provider),
    updateProvider(provider, change) {
      Object.assign(provider, change);
      commit(state);
    },
  };
}
