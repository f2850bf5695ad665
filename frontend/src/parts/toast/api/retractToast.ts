import { store } from '../store/sharedStore.ts';
import type { ToastId } from '../types.ts';

/** One showing of a toast, which may be counting several. */
export interface Showing {
  id: ToastId;
  /** A repeated toast counts one less, and one that was shown once closes. A second call does nothing. */
  retract: () => void;
}

/** Makes the showing that has just given this id one that can be taken back. */
export function retractable(id: ToastId): Showing {
  let isRetracted = false;
  function retract(): void {
    if (isRetracted) return;
    isRetracted = true;
    const count = store.find(id)?.toast.count ?? 0;
    if (count > 1) store.update(id, { count: count - 1 });
    else store.dismiss(id);
  }
  return { id, retract };
}
