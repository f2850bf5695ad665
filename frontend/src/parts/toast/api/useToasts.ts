'use client';
import { useSyncExternalStore } from 'react';
import { store } from '../store/sharedStore.ts';
import { subscribeByFrame } from '../store/subscribeByFrame.ts';
import type { Toast, ToastHistoryEntry } from '../types.ts';

const NONE: never[] = [];
const onServer = (): never[] => NONE;

/** The live toasts, oldest first, waiting ones included. It renders at most once a frame. */
export function useToasts(): readonly Toast[] {
  return useSyncExternalStore(subscribeByFrame, store.getToasts, onServer);
}

/** The closed toasts, oldest first. It is empty unless the provider has a `historyLength`. */
export function useToastHistory(): readonly ToastHistoryEntry[] {
  return useSyncExternalStore(subscribeByFrame, store.getHistory, onServer);
}
