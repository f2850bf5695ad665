'use client';
import { useCallback } from 'react';
import { useTransientState } from './useTransientState.ts';

/** One notification. */
export interface NotificationState {
  /** Its text. */
  message: string;
  /** Its kind. */
  type: 'success' | 'error' | 'warning' | 'info';
}

/** What `useNotification` returns. */
export interface NotificationControls {
  /** The current notification, or null. */
  notification: NotificationState | null;
  /** Replaces it and restarts the timer. The type defaults to `'info'`. */
  triggerNotification: (message: string, type?: NotificationState['type']) => void;
  /** Clears it now. */
  clearNotification: () => void;
}

/** Holds one notification at a time, for you to draw. It clears after `autoDismissDuration` ms, 5000 by default. */
export function useNotification({
  autoDismissDuration = 5000,
}: { autoDismissDuration?: number } = {}): NotificationControls {
  const [notification, set] = useTransientState<NotificationState | null>(null, autoDismissDuration);
  return {
    notification,
    triggerNotification: useCallback((message, type = 'info') => set({ message, type }), [set]),
    clearNotification: useCallback(() => set(null), [set]),
  };
}
