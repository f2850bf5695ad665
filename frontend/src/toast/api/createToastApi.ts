import type { ReactNode } from 'react';
import { warn } from '../../shared/warn.ts';
import { validateToastOptions } from '../store/validateToastOptions.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import { idOf } from '../store/normalize.ts';
import { showPromise, type PromiseToast, type PromiseToastOptions } from './promise.ts';
import type {
  Toast,
  ToastHistoryEntry,
  ToastId,
  ToastOptions,
  ToastRef,
  ToastType,
  ToastUpdate,
} from '../types.ts';
import { showUndoable, type UndoableToastOptions } from './undoable.ts';
import type { ToastProviderProps } from '../provider/props.ts';

/** Shows a toast and returns its id. Any value is a safe title. */
export type ShowToast = (title: unknown, options?: ToastOptions) => ToastId;

/** Picks out one provider's toasts. */
export interface ToastContainerFilter {
  /** The provider's `containerId`; undefined is the provider that has none. */
  containerId?: string;
}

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
  const shower =
    (type: ToastType): ShowToast =>
    (title, options) => {
      if (process.env.NODE_ENV !== 'production' && typeof options !== 'object')
        validateToastOptions(options).errors.forEach((problem) => warn(problem));
      return store.show({ ...options, title, type });
    };

  const dismissIn = (filter: ToastContainerFilter | undefined, onlyWaiting?: boolean): void => {
    // `onClick={toast.dismiss}` passes an event, which means all.
    const only = filter && 'containerId' in filter && store.laneOf(filter.containerId);
    store.dismissWhere(
      ({ lane, slot, delay }) => (!only || lane === only) && !(onlyWaiting && (slot || delay)),
    );
  };

  const dismiss: ToastApi['dismiss'] = (target) => {
    const id = idOf(target as ToastRef);
    if (id == null || typeof id === 'object') dismissIn(id);
    else store.dismiss(store.find(id));
  };

  return Object.assign(shower('default'), {
    message: shower('default'),
    success: shower('success'),
    error: shower('error'),
    warning: shower('warning'),
    info: shower('info'),
    loading: shower('loading'),
    custom(render, options) {
      const id: ToastId = store.show({ ...options, custom: true, title: () => render(id) });
      return id;
    },
    promise: (work, options) => showPromise(store, work, options),
    undoable: (title, options) => showUndoable(store, title, options),
    update: (id, change) => store.update(idOf(id), change),
    done: (id) => store.done(idOf(id)),
    dismiss,
    close: dismiss,
    clearWaitingQueue: (filter) => dismissIn(filter, true),
    isActive: (id) => !!store.find(idOf(id)),
    // Copies, so that sorting one in place cannot disturb another reader.
    getToasts: () => [...store.getToasts()],
    getHistory: () => [...store.getHistory()],
    clearHistory: store.clearHistory,
    onChange(listener) {
      let seen = store.getToasts();
      return store.subscribe(() => {
        if (seen !== store.getToasts()) listener([...(seen = store.getToasts())]);
      });
    },
    configure,
  } satisfies Pick<ToastApi, keyof ToastApi>);
}
