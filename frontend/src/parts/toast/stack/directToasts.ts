// Toasts that other code sends straight to sonner. In an app that is half migrated, one id can pass between it and us.
import { toast as sonner, type ToastT } from 'sonner';
import { isOneOf, TOAST_TYPES } from '../choices.ts';
import { store } from '../store/sharedStore.ts';
import type { Toast, ToastId } from '../types.ts';

/** sonner makes a new object for each showing of an id. */
const alreadySeen = /* @__PURE__ */ new WeakSet<ToastT>();

/** sonner's live toasts, apart from the items that hold our cards. */
function getDirectToasts(): ToastT[] {
  const toasts = sonner.getToasts() as ToastT[];
  return toasts.filter(({ className }) => className !== 'cue-slot');
}

/** sonner's live toast with this id. */
export const findDirectToast = (id: ToastId): ToastT | undefined =>
  getDirectToasts().find((toast) => toast.id === id);

/** Closes sonner's toast with this id, or all of them. */
export function dismissDirectToasts(id?: ToastId): void {
  for (const toast of getDirectToasts()) if (id === undefined || toast.id === id) sonner.dismiss(toast.id);
}

/** Closes a toast of sonner's for which one of ours now stands. Nobody dismissed it, so no callback runs. */
export function retireDirectToast({ id, type, title }: ToastT): void {
  const showAgain = isOneOf(TOAST_TYPES, type) && type !== 'default' ? sonner[type] : sonner.message;
  showAgain(title, { id, onDismiss: undefined, onAutoClose: undefined });
  sonner.dismiss(id);
}

/** sonner counts its own ids from 1, so a number can be the same by chance. Only a spinner is taken to wait for it. */
const awaitsSameId = ({ id, type }: Pick<ToastT, 'id' | 'type'>): boolean =>
  typeof id === 'string' || type === 'loading';

/** A toast of ours has come on screen, and replaces sonner's with the same id. */
export function replaceDirectToast({ id, type }: Toast): void {
  const direct = findDirectToast(id);
  if (!direct || !awaitsSameId(direct)) return;
  // If both have only just come, nothing tells which came first, and it is the spinner that goes.
  if (type !== 'loading' || alreadySeen.has(direct)) retireDirectToast(direct);
}

/** Each toast that sonner has got since the last call replaces ours with the same id. */
export function yieldToDirectToasts(): void {
  for (const direct of getDirectToasts().filter((toast) => !alreadySeen.has(toast))) {
    alreadySeen.add(direct);
    const ours = store.find(direct.id);
    if (!ours) continue;
    const hasOnlyJustCome = ours.slot?.drawn?.revision !== ours.revision;
    if (hasOnlyJustCome && direct.type === 'loading') retireDirectToast(direct);
    // With this reason, a toast from `cuelight/sonner` runs no callback.
    else if (awaitsSameId(ours.toast)) store.dismiss(direct.id, 'action');
  }
}
