'use client';
import { createContext, useContext, type Context } from 'react';
import { store } from '../store/sharedStore.ts';
import type { ToastId, ToastRef, ToastType } from '../types.ts';
import { dismiss } from './dismiss.ts';

/** What `ToastContext` holds. */
export interface ToastContextValue {
  /** Shows a toast in the nearest provider and returns its id. The type defaults to `'info'`. */
  showToast: (message: unknown, type?: ToastType, duration?: number) => ToastId;
  /** Closes one toast, or all. */
  dismissToast: (id?: ToastRef) => void;
}

/** The context's value for one provider. */
export const contextValueFor = (containerId?: string): ToastContextValue => ({
  showToast: (title, type = 'info', duration) => store.show({ title, type, duration, containerId }),
  dismissToast: (id) => dismiss(store, id),
});

/** Supplied by `ToastProvider`. Outside one, toasts go to the provider that has no `containerId`. */
export const ToastContext: Context<ToastContextValue> = /* @__PURE__ */ createContext(
  /* @__PURE__ */ contextValueFor(),
);

/** `showToast` and `dismissToast`. Showing a toast never re-renders the caller. */
export function useToastContext(): ToastContextValue {
  return useContext(ToastContext);
}
