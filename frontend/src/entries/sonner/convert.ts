// Between a toast as sonner's users know it, and as our store keeps it.
import { clsx } from 'clsx';
import type { Action, ToastT } from 'sonner';
import { isObject } from '../../base/values/isObject.ts';
import type { ToastInput } from '../../parts/toast/store/normalize.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import type { Toast, ToastAction } from '../../parts/toast/types.ts';

/** Our toast carries sonner's form of itself in its `data`, for callbacks and for merging. */
interface SonnerData {
  sonnerToast: ToastT;
}

const isSonnerData = (data: unknown): data is SonnerData => isObject(data) && 'sonnerToast' in data;

const isAction = (given: ToastT['cancel']): given is Action => isObject(given) && 'label' in given;

/** In sonner a duration of 0 means the default, and a negative one closes the toast at once. Ours would stay. */
export const toDuration = (duration: number | undefined): number | undefined =>
  duration ? Math.max(duration, 1) : undefined;

/** sonner's cancel button always closes its toast, with no `onDismiss`. It does nothing if the toast is not dismissible. */
function toCancelButton(cancel: Action, { id, dismissible }: ToastT): ToastAction {
  return {
    ...cancel,
    onClick(event) {
      if (dismissible === false) return event.preventDefault();
      try {
        cancel.onClick?.(event);
      } finally {
        store.dismiss(id, 'action');
      }
    },
  };
}

const NO_TITLE = (): null => null;

/** sonner draws a missing title as nothing, and draws a toast's other parts around a custom body, with no look. */
function bodyOf({ jsx, title, description, action, cancel, icon, className }: ToastT): ToastInput {
  const hasOtherParts = Boolean(description || action || cancel || icon);
  if (!hasOtherParts) return { title: jsx ?? title, custom: jsx !== undefined };
  if (jsx) {
    return {
      title: jsx,
      unstyled: true,
      closeButton: false,
      className: clsx('cue-sonner-custom', className),
    };
  }
  if (title || title === 0) return { title };
  return { title: description ? '' : NO_TITLE };
}

/** One of sonner's toasts, as the store takes it. */
export function toInput(sonnerToast: ToastT): ToastInput {
  const {
    jsx,
    type,
    title,
    duration,
    dismissible,
    closeButton,
    cancel,
    onDismiss,
    onAutoClose,
    promise,
    ...same
  } = sonnerToast;
  const data: SonnerData = { sonnerToast };
  return {
    ...same,
    data,
    type: type === 'normal' || type === 'action' ? 'default' : type,
    duration: toDuration(duration),
    // sonner lets nobody swipe a loading toast away, and gives it no close button.
    dismissible: type === 'loading' ? false : dismissible,
    closeButton: closeButton && 'always',
    cancel: isAction(cancel) ? toCancelButton(cancel, sonnerToast) : cancel,
    ...bodyOf(sonnerToast),
    // Our own `onDismiss` also runs after an action, where code written for sonner would commit what was just undone.
    onClose(_toast, reason) {
      if (reason === 'manual') onDismiss?.(sonnerToast);
      else if (reason !== 'action') onAutoClose?.(sonnerToast);
    },
  };
}

/** One of the store's toasts, as sonner would give it. One that came from our own `toast` has just its words. */
export function toSonnerToast({ id, type, title, description, containerId, data }: Toast): ToastT {
  return isSonnerData(data) ? data.sonnerToast : { id, type, title, description, toasterId: containerId };
}
