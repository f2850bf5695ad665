import type { ToastCloseReason, ToastHistoryEntry } from '../types.ts';
import type { Entry, StoreState } from './model.ts';
import { activeProvider } from './state.ts';

/** Adds a closing toast to its container's history, if the provider keeps one. */
export function addToHistory(
  state: StoreState,
  { toast, container }: Pick<Entry, 'toast' | 'container'>,
  closedBy: ToastCloseReason,
): void {
  const length = activeProvider(container)?.rules.historyLength ?? 0;
  if (length <= 0) return;
  const { id, title, description, type, createdAt } = toast;
  container.history.push({ id, title, description, type, createdAt, closedAt: Date.now(), closedBy });
  container.history.splice(0, container.history.length - length);
  state.cache.history = undefined;
}

/** The closed toasts of every container, oldest first. */
export function getHistory(state: StoreState): ToastHistoryEntry[] {
  state.cache.history ??= [...state.containers.values()]
    .flatMap((container) => container.history)
    .sort((a, b) => a.closedAt - b.closedAt);
  return state.cache.history;
}

/** Empties the history of every container. */
export function clearHistory(state: StoreState): void {
  for (const container of state.containers.values()) container.history = [];
  state.cache.history = undefined;
}
