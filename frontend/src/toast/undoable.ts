import { callSafely } from '../shared/callSafely.ts';
import type { ToastStore } from './store/createToastStore.ts';
import type { ToastId, ToastOptions } from './types.ts';

/** The label that the view swaps for `labels.undo`. */
export const UNDO = 'Undo';

/** Options of `toast.undoable`. Exactly one of `onUndo` and `onCommit` runs. */
export interface UndoableToastOptions extends Omit<ToastOptions, 'action' | 'deduplicate'> {
  /** Runs if the person presses Undo. */
  onUndo?: () => unknown;
  /** Runs if the toast ends any other way, or the page is left. */
  onCommit?: () => unknown;
}

/** Shows a toast with an Undo button. */
export function showUndoable(store: ToastStore, title: unknown, given?: UndoableToastOptions): ToastId {
  const { onUndo, onCommit, ...options } = given ?? {};
  let decided = false;

  function decide(outcome: (() => unknown) | undefined): void {
    if (decided) return;
    decided = true;
    globalThis.removeEventListener?.('pagehide', leave);
    callSafely(outcome);
  }

  // Closed as well as committed, so that a page restored by Back offers no dead Undo.
  const leave = (): void => store.dismiss(store.find(id));
  globalThis.addEventListener?.('pagehide', leave);

  const id = store.show(
    {
      ...options,
      id: options.id ?? store.nextId(),
      title,
      action: { label: UNDO, onClick: () => decide(onUndo) },
    },
    () => decide(onCommit),
  );
  return id;
}
