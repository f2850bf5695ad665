'use client';
import { useRef, type ErrorInfo } from 'react';
import { callSafely } from '../../base/report/callSafely.ts';
import { warn } from '../../base/report/warn.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import type { AsyncBoundaryProps } from './props.ts';

/** Well under the 50 nested updates at which React unmounts the app. */
const MAX_REPORTS_AT_ONCE = 10;

/**
 * Gives the function that calls `onError`. If that sets state, and a reset key is a new object in each render, every
 * report leads straight to the next failure. Leaving a report out ends the loop.
 */
export function useErrorReport(
  onError: AsyncBoundaryProps['onError'],
): (error: unknown, info: ErrorInfo) => void {
  const reportsAtOnce = useRef(0);

  return (error, info) => {
    if (!onError) return;
    reportsAtOnce.current += 1;
    startTimeout(() => (reportsAtOnce.current = 0));
    if (reportsAtOnce.current <= MAX_REPORTS_AT_ONCE) {
      callSafely(onError, error, info);
    } else if (process.env.NODE_ENV !== 'production') {
      warn(
        "AsyncBoundary's resetKeys change after each onError. Pass values that stay the same, such as ids.",
      );
    }
  };
}
