'use client';
import { useCallback, useState } from 'react';
import { useTimeout } from '../shared/useTimeout.ts';

/** A value that falls back to `steady` some milliseconds after each `set`. */
export function useTransientState<Value>(
  steady: Value,
  restoreAfter: number = 2000,
): [value: Value, set: (value: Value) => void] {
  // A new box each time, so that setting the same value again restarts the timer.
  const [box, setBox] = useState<[Value]>();
  useTimeout(box, restoreAfter, () => setBox((current) => (current === box ? undefined : current)));
  return [box ? box[0] : steady, useCallback((value) => setBox([value]), [])];
}
