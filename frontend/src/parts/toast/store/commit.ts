import { afterChange, runDueCallbacks } from './callbacks.ts';
import type { StoreState } from './model.ts';
import { activeProvider } from './state.ts';
import { trimQueue } from './waiting.ts';

/** Ends a change that cannot have moved a toast or a timer. Skipping the rest keeps a burst cheap. */
export function notify(state: StoreState): void {
  for (const listener of state.listeners) afterChange(state, listener);
  runDueCallbacks(state);
}

/** Ends a change: brings queues and timers up to date, and only then runs the app's callbacks and the listeners. */
export function commit(state: StoreState): void {
  state.isCommitDue = false;
  for (const container of state.containers.values()) {
    const provider = activeProvider(container);
    provider?.screen?.settle(state, container, provider);
    trimQueue(state, container);
  }
  notify(state);
}

/** Ends a change whose queues and timers can wait for the next drawing, so that a burst of them costs one commit. */
export function commitWhenDrawn(state: StoreState): void {
  state.isCommitDue = true;
  notify(state);
}
