'use client';
import { useCallback, useState } from 'react';
import { useTimeout } from '../../base/time/useTimeout.ts';

/** A value that falls back to `steady` some milliseconds after each `set`. */
export function useTransientState<Value>(
  steady: Value,
  restoreAfter: number = 2000,
): [value: Value, set: (value: Value) => void] {
  // Each `set` makes a new object, so that setting the same value again restarts the timer.
  const [transient, setTransient] = useState<{ value: Value }>();
  const set = useCallback((value: Value) => setTransient({ value }), []);

  useTimeout(transient, restoreAfter, () => {
    // A newer value that React has not drawn yet must not be ended by this one's timer.
    setTransient((current) => (current === transient ? undefined : current));
  });

  return [transient ? transient.value : steady, set];
}
