import { watchTest } from '../../../base/environment/testHooks.ts';
import { outcomeOfRejection, outcomeOfValue, type Outcome } from '../../../base/errors/outcome.ts';
import { listen } from '../../../base/events/listen.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import { isStrictModeReplay } from '../store/development.ts';
import type { EndListener } from '../store/model.ts';
import type { ToastId, ToastOptions } from '../types.ts';
import { takeShownMark } from './shownErrors.ts';

/** The button's text. The card swaps it for the provider's `labels.undo`. */
export const UNDO = 'Undo';

/** Options of `toast.undoable`. Exactly one of `onUndo` and `onCommit` runs. */
export interface UndoableToastOptions extends Omit<ToastOptions, 'action' | 'deduplicate' | 'group'> {
  /** Runs if the person presses Undo. */
  onUndo?: () => unknown;
  /** Runs if the toast ends any other way, or the page is left. */
  onCommit?: () => unknown;
}

/** Runs a callback, and gives the error that the person has yet to hear of, if it failed. */
async function findUnreportedFailure(run: (() => unknown) | undefined): Promise<Outcome | undefined> {
  const unlessReported = (outcome: Outcome, source: unknown): Outcome | undefined =>
    outcome.kind === 'failure' && !takeShownMark(source) ? outcome : undefined;
  try {
    const value = await run?.();
    return unlessReported(outcomeOfValue(value), value);
  } catch (reason) {
    return unlessReported(outcomeOfRejection(reason), reason);
  }
}

/** Shows a toast with an Undo button. */
export function showUndoable(store: ToastStore, title: unknown, given?: UndoableToastOptions): ToastId {
  const { onUndo, onCommit, ...options } = given ?? {};
  // An Undo answers what the person just did, so it skips the queue. So does the news that it failed.
  const isAnswer = store.answers.claim('undo');
  const hasTestEnded = watchTest();
  let isDecided = false;

  // Leaving the page closes the toast, which commits. Back then cannot restore a stale Undo button.
  const stopWatchingPage = listen(globalThis.window, 'pagehide', () => store.dismiss(id));

  async function decide(run: (() => unknown) | undefined): Promise<void> {
    if (isDecided) return;
    isDecided = true;
    stopWatchingPage();
    const failure = await findUnreportedFailure(run);
    if (!failure || (process.env.NODE_ENV !== 'production' && hasTestEnded())) return;
    // The person has been told that it worked, so they must be told that it did not.
    store.show({ type: 'error', title: failure.value, containerId: options.containerId }, { isAnswer });
  }

  const onEnd: EndListener = (reason) => {
    // StrictMode's second run of an effect takes the toast over, and will do the committing.
    const isTakenOver =
      process.env.NODE_ENV !== 'production' && reason === 'replaced' && isStrictModeReplay();
    void decide(isTakenOver ? undefined : onCommit);
  };

  const action = { label: UNDO, onClick: () => decide(onUndo) };
  const id = store.show({ ...options, title, action }, { onEnd, isAnswer });
  return id;
}
