import type { ToastStore } from '../store/createToastStore.ts';
import { isStrictModeReplay } from '../store/development.ts';
import type { ToastId, ToastOptions } from '../types.ts';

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

  async function decide(outcome: (() => unknown) | undefined): Promise<void> {
    if (decided) return;
    decided = true;
    globalThis.removeEventListener?.('pagehide', leave);
    try {
      await outcome?.();
    } catch (error) {
      // The person has been told that it worked.
      store.show({ type: 'error', title: error, containerId: options.containerId });
    }
  }

  // Closed as well as committed, so that a page restored by Back offers no dead Undo.
  const leave = (): void => store.dismiss(store.find(id));
  globalThis.addEventListener?.('pagehide', leave);

  const id = store.show(
    {
      ...options,
      title,
      action: { label: UNDO, onClick: () => decide(onUndo) },
    },
    // A toast that StrictMode's second run takes over has not ended.
    (reason) =>
      decide(process.env.NODE_ENV !== 'production' && !reason && isStrictModeReplay() ? undefined : onCommit),
  );
  return id;
}
