import { afterChange, emit, runDueCallbacks } from './callbacks.ts';
import type { Container, Entry, StoreState } from './model.ts';
import { close } from './placement.ts';
import { arrange } from './queue.ts';
import { showHeld } from './replace.ts';
import { activeProvider } from './state.ts';
import { syncErrorStay, syncTimer } from './timing.ts';

/** How long an answer that never leaves by itself may hold up the queue. */
const ANSWER_STAY_MS = 4000;

function expire(state: StoreState, entry: Entry): void {
  // On a busy thread a timer can run out before its toast is drawn. Drawing the toast then restarts it.
  if (!entry.slot?.drawn) return;
  if (entry.held) showHeld(state, entry);
  else close(state, entry, 'auto');
  commit(state);
}

function endErrorStay(state: StoreState, entry: Entry): void {
  entry.errorStay = 'over';
  showHeld(state, entry);
  commit(state);
}

function limitAnswersStay(state: StoreState, entry: Entry): void {
  const holdsUpQueue = entry.isAnswer && !entry.timer && entry.container.waiting.length > 0;
  if (!holdsUpQueue || entry.answerTimeout) return;
  entry.answerTimeout = setTimeout(() => {
    entry.answerTimeout = undefined;
    entry.isAnswer = false;
    commit(state);
  }, ANSWER_STAY_MS);
}

function settle(state: StoreState, container: Container): void {
  arrange(state, container);
  const provider = activeProvider(container);
  if (!provider) return;

  for (const { entry, leavingAs, isMeasuring } of container.slots) {
    if (leavingAs) continue;
    syncTimer(entry, provider, () => expire(state, entry));
    syncErrorStay(entry, provider, () => endErrorStay(state, entry));
    limitAnswersStay(state, entry);
    if (entry.hasOpened || isMeasuring) continue;
    entry.hasOpened = true;
    emit(state, entry, 'onOpen');
  }
}

/** Ends a change that cannot have moved a toast or a timer. Skipping the rest keeps a burst cheap. */
export function notify(state: StoreState): void {
  for (const listener of state.listeners) afterChange(state, listener);
  runDueCallbacks(state);
}

/** Ends a change: brings queues and timers up to date, and only then runs the app's callbacks and the listeners. */
export function commit(state: StoreState): void {
  state.isCommitDue = false;
  for (const container of state.containers.values()) settle(state, container);
  notify(state);
}

/** Ends a change whose queues and timers can wait for the next drawing, so that a burst of them costs one commit. */
export function commitWhenDrawn(state: StoreState): void {
  state.isCommitDue = true;
  notify(state);
}
