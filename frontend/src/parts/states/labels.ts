import type { ReactNode } from 'react';

/** The words of `ErrorState`. */
export interface ErrorStateLabels {
  /** Replaces every built-in sentence for a failure that has no words of its own, such as "Something went wrong!". */
  failed: ReactNode;
  /** Shown when a chunk of the app's code will not load. */
  needsReload: ReactNode;
  /** Shown in its place while the browser is offline. */
  offline: ReactNode;
  /** The button that reloads the page. */
  reload: ReactNode;
  /** What follows the retry button's text while it counts down, such as "(8 s)". */
  wait: (seconds: number) => string;
  /** What a screen reader says during a retry. Default "In progress". */
  pending?: string;
}

/** The units are symbols, so they suit a button whose text has been translated. */
function describeWait(seconds: number): string {
  if (seconds < 100) return `(${seconds} s)`;
  const minutes = Math.ceil(seconds / 60);
  return minutes < 100 ? `(${minutes} min)` : `(${Math.ceil(minutes / 60)} h)`;
}

/** The built-in words. Those for `failed` depend on the failure. */
export const DEFAULT_LABELS: Omit<ErrorStateLabels, 'failed'> = {
  needsReload: 'This page needs a reload. There may be a newer version.',
  offline: 'You are offline. Reconnect to load this.',
  reload: 'Reload',
  wait: describeWait,
};
