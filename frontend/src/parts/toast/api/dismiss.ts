import type { ToastStore } from '../store/createToastStore.ts';
import type { Entry } from '../store/model.ts';
import { idOf } from '../store/normalize.ts';
import type { ToastRef } from '../types.ts';

/** Picks out one provider's toasts. */
export interface ToastContainerFilter {
  /** The provider's `containerId`; undefined is the provider that has none. */
  containerId?: string;
}

/** Whether a toast passes a filter. All do if the filter names no container. */
function passes(store: ToastStore, entry: Entry, filter: ToastContainerFilter | undefined): boolean {
  // `onClick={toast.dismiss}` passes an event, which has no such key and so means all.
  if (!filter || !('containerId' in filter)) return true;
  return entry.container === store.containerOf(filter.containerId);
}

const isRef = (target: ToastRef | ToastContainerFilter): target is ToastRef =>
  typeof target !== 'object' || 'id' in target;

/** Closes one toast, one provider's toasts, or all. */
export function dismiss(store: ToastStore, target?: ToastRef | ToastContainerFilter): void {
  if (target != null && isRef(target)) {
    const id = idOf(target);
    if (id !== undefined) store.dismiss(id);
  } else {
    store.dismissWhere((entry) => passes(store, entry, target));
  }
}

/** Closes the toasts that are waiting for room. One that is only waiting out its `delay` stays. */
export function dismissWaiting(store: ToastStore, filter?: ToastContainerFilter): void {
  store.dismissWhere((entry) => !entry.slot && !entry.delayTimeout && passes(store, entry, filter));
}
