import { CALLBACK_NAMES } from '../choices.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import { isStrictModeReplay } from '../store/development.ts';
import type { EndListener } from '../store/model.ts';
import { idOf, type ToastInput } from '../store/normalize.ts';
import type { ToastCloseReason, ToastId, ToastUpdate } from '../types.ts';

/** The toast of some work that has not ended yet. */
export interface PendingToast {
  id: ToastId;
  /** Turns the toast into this result or, given none, closes it. */
  end: (result: ToastUpdate | undefined) => void;
  /** Whether StrictMode's second run of an effect has taken the toast over, and will report the result itself. */
  isTakenOver: () => boolean;
}

/** Shows the loading message, if there is one, and keeps track of what becomes of it while the work runs. */
export function startPendingToast(
  store: ToastStore,
  options: ToastInput,
  loading: ToastUpdate | undefined,
): PendingToast {
  // If the person started the work, its result answers them however long it takes.
  const isAnswer = store.answers.claim('loading');
  let endedEarlyBy: ToastCloseReason | 'replaced' | undefined;
  let isTakenOver = false;

  const onEnd: EndListener = (reason) => {
    endedEarlyBy = reason;
    isTakenOver = process.env.NODE_ENV !== 'production' && reason === 'replaced' && isStrictModeReplay();
  };

  const id = loading
    ? store.show({ ...options, ...loading, type: 'loading' }, { onEnd, isAnswer })
    : (idOf(options.id) ?? store.nextId());

  /** The loading toast has gone. Its callbacks have had their turn, and its id may be another toast's by now. */
  function showAsSecondToast(result: ToastUpdate): void {
    const input: ToastInput = { ...options, delay: 0 };
    for (const name of CALLBACK_NAMES) delete input[name];
    store.show({ ...input, ...result, id: store.find(id) ? undefined : id }, { isAnswer });
  }

  function end(result: ToastUpdate | undefined): void {
    if (endedEarlyBy) {
      // Whoever closed the loading toast has lost interest in a success. The limit closing it says nothing of that.
      const isStillWanted = endedEarlyBy === 'limit' || result?.type === 'error';
      if (result && isStillWanted) showAsSecondToast(result);
    } else if (result) {
      store.show({ ...options, delay: 0, ...result, id }, { isAnswer });
    } else if (loading) {
      store.dismiss(id);
    }
  }

  return { id, end, isTakenOver: () => isTakenOver };
}
