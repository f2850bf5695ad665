'use client';
import { useInsertionEffect } from 'react';
import { useLatest } from '../react/useLatest.ts';
import { isTimed, startTimeout } from './timeouts.ts';

/**
 * The timer of every hook that times out. It runs while `subject` is set, restarts when that changes, and ends on
 * unmount. A duration of zero or less means no timer.
 */
export function useTimeout(subject: unknown, duration: number, onTimeout: () => void): void {
  const latest = useLatest(onTimeout);

  // React stops every other kind of effect while an Activity hides the component. With one of those, a page that is
  // shown again an hour later would still say "Saved".
  useInsertionEffect(() => {
    if (!subject || !isTimed(duration)) return;
    const timeout = startTimeout(() => latest.current(), duration);
    return () => clearTimeout(timeout);
  }, [subject, duration, latest]);
}
