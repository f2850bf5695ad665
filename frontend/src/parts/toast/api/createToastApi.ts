import type { ReactNode } from 'react';
import { warn } from '../../../base/report/warn.ts';
import type { ToastProviderProps } from '../provider/props.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import { idOf } from '../store/normalize.ts';
import { validateToastOptions } from '../store/validateToastOptions.ts';
import type {
  Toast,
  ToastHistoryEntry,
  ToastId,
  ToastOptions,
  ToastRef,
  ToastType,
  ToastUpdate,
} from '../types.ts';
import { dismiss, dismissWaiting, type ToastContainerFilter } from './dismiss.ts';
import { showPromise, type PromiseToast, type PromiseToastOptions } from './promise.ts';
import { showUndoable, type UndoableToastOptions } from './undoable.ts';

/** Shows a toast and returns its id. Any value is a safe title. */
export type ShowToast = (title: unknown, options?: ToastOptions) => ToastId;

/** `toast` and its methods. Calling it shows a plain toast. */
export interface ToastApi extends ShowToast {
  /** Shows a plain toast. */
  message: ShowToast;
  /** Shows a success. */
  success: ShowToast;
  /** Shows an error, for twice the usual time. It takes a caught value as it is. */
  error: ShowToast;
  /** Shows a warning. */
  warning: ShowToast;
  /** Shows a piece of information. */
  info: ShowToast;
  /** Shows a spinner that stays until it is updated or dismissed. */
  loading: ShowToast;
  /** Shows a body of your own, with the usual queue, timer and motion. */
  custom: (render: (id: ToastId) => ReactNode, options?: ToastOptions) => ToastId;
  /** Shows one toast that turns from loading into the outcome, and returns the original value or rejection. */
  promise: <Value>(
    work: PromiseLike<Value> | (() => PromiseLike<Value> | Value),
    options?: PromiseToastOptions<Value>,
  ) => PromiseToast<Value>;
  /** Shows a toast with an Undo button. Exactly one of `onUndo` and `onCommit` runs. */
  undoable: (title: unknown, options?: UndoableToastOptions) => ToastId;
  /** Changes a toast in place. One that has closed is ignored. */
  update: (id: ToastRef, change: ToastUpdate) => void;
  /** Fills a toast's progress bar, then closes it. */
  done: (id: ToastRef) => void;
  /** Closes one toast, one provider's toasts, or all. */
  dismiss: (target?: ToastRef | ToastContainerFilter) => void;
  /** The same function as `dismiss`. */
  close: ToastApi['dismiss'];
  /** Closes the toasts that are waiting for room, for one provider or all. */
  clearWaitingQueue: (filter?: ToastContainerFilter) => void;
  /** Whether a toast is showing or waiting. */
  isActive: (id: ToastRef) => boolean;
  /** The live toasts, oldest first, waiting ones included. */
  getToasts: () => Toast[];
  /** Calls the listener with the live toasts whenever they change, and returns the unsubscribe. */
  onChange: (listener: (toasts: Toast[]) => void) => () => void;
  /** The closed toasts, oldest first, as many as the provider's `historyLength`. */
  getHistory: () => ToastHistoryEntry[];
  /** Empties the history. */
  clearHistory: () => void;
  /** Mounts a provider with these props once a toast needs one and the page has none. */
  configure: (props?: Omit<ToastProviderProps, 'children'>) => void;
}

/** Makes the public face of a store. */
export function createToastApi(store: ToastStore, configure: ToastApi['configure']): ToastApi {
  function showAs(type: ToastType): ShowToast {
    return (title, options) => {
      // Spreading would hide options that are no object, as in `toast('Saved', 3000)`, from the store's own check.
      if (process.env.NODE_ENV !== 'production' && typeof options !== 'object') {
        for (const problem of validateToastOptions(options).errors) warn(problem);
      }
      return store.show({ ...options, title, type });
    };
  }

  const dismissToasts: ToastApi['dismiss'] = (target) => dismiss(store, target);

  const methods: Pick<ToastApi, keyof ToastApi> = {
    message: showAs('default'),
    success: showAs('success'),
    error: showAs('error'),
    warning: showAs('warning'),
    info: showAs('info'),
    loading: showAs('loading'),
    custom(render, options) {
      const id: ToastId = store.show({ ...options, custom: true, title: () => render(id) });
      return id;
    },
    promise: (work, options) => showPromise(store, work, options),
    undoable: (title, options) => showUndoable(store, title, options),
    update(ref, change) {
      const id = idOf(ref);
      if (id !== undefined) store.update(id, change);
    },
    done(ref) {
      const id = idOf(ref);
      if (id !== undefined) store.done(id);
    },
    dismiss: dismissToasts,
    close: dismissToasts,
    clearWaitingQueue: (filter) => dismissWaiting(store, filter),
    isActive(ref) {
      const id = idOf(ref);
      return id !== undefined && store.find(id) !== undefined;
    },
    // Readers get copies, so that one who sorts a list in place cannot disturb another.
    getToasts: () => [...store.getToasts()],
    getHistory: () => [...store.getHistory()],
    clearHistory: store.clearHistory,
    onChange(listener) {
      let lastSeen = store.getToasts();
      return store.subscribe(() => {
        if (store.getToasts() === lastSeen) return;
        lastSeen = store.getToasts();
        listener([...lastSeen]);
      });
    },
    configure,
  };
  return Object.assign(showAs('default'), methods);
}
