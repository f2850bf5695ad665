import { store } from '../store/sharedStore.ts';
import type { ToastId } from '../types.ts';

/** Takes back one showing of a toast. A repeated toast counts one less, and one that was shown once closes. */
export function retractToast(id: ToastId): void {
  const count = store.find(id)?.toast.count ?? 0;
  if (count > 1) store.update(id, { count: count - 1 });
  else store.dismiss(id);
}
