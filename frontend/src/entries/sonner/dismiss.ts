import { createFrameTask } from '../../base/time/createFrameTask.ts';
import { dismiss as dismissNow } from '../../parts/toast/api/dismiss.ts';
import { dismissDirectToasts } from '../../parts/toast/stack/directToasts.ts';
import type { Entry } from '../../parts/toast/store/model.ts';
import { idOf } from '../../parts/toast/store/normalize.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import type { ToastId } from '../../parts/toast/types.ts';

/** The revision at which each toast was dismissed. Showing its id again raises that, and so takes the dismissal back. */
const dismissedAt = /* @__PURE__ */ new WeakMap<Entry, number>();

/** Whether a toast has been dismissed, and is about to close. */
export function isClosing(id: ToastId): boolean {
  const entry = store.find(id);
  return entry !== undefined && dismissedAt.get(entry) === entry.revision;
}

/** As in sonner, the toast closes in the next frame. An effect that cleans up and runs again therefore keeps its toast. */
function dismissSoon(id: ToastId): void {
  const entry = store.find(id);
  if (!entry) return;
  dismissedAt.set(entry, entry.revision);
  const closeIfStillDue = (): void => {
    if (isClosing(id)) store.dismiss(id);
  };
  createFrameTask(closeIfStillDue).request();
  // One that has yet to be drawn must go before that frame, or it would flash.
  if (!entry.slot?.drawn) queueMicrotask(closeIfStillDue);
}

/** Closes one toast or all, those that went straight to sonner included. */
export function dismiss(target?: ToastId): ToastId {
  const id = idOf(target);
  if (id === undefined) dismissNow(store, target);
  else dismissSoon(id);
  if (id !== undefined || target == null) dismissDirectToasts(id);
  // sonner gives back what it was given, undefined included, although its type says otherwise.
  return target as ToastId;
}
