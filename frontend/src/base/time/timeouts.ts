import { isTornDown } from '../environment/isTornDown.ts';

/** From this many milliseconds on, `setTimeout` overflows and fires at once. */
const TIMEOUT_LIMIT_MS = 2 ** 31;

/** Whether a duration should start a timer. */
export const isTimed = (duration: number): boolean => duration > 0 && duration < TIMEOUT_LIMIT_MS;

/** What `setTimeout` returns, in a browser or in Node. */
export type TimeoutHandle = ReturnType<typeof setTimeout>;

/* eslint-disable no-restricted-globals -- this is what the rest use instead */

/** `setTimeout`, for every timer of ours. One that outlives the page of an app's test does nothing. */
export function startTimeout(onTimeout: () => void, delay?: number): TimeoutHandle {
  if (process.env.NODE_ENV === 'production') return setTimeout(onTimeout, delay);
  return setTimeout(() => {
    if (!isTornDown()) onTimeout();
  }, delay);
}
