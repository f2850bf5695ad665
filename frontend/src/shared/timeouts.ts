/** From this many milliseconds on, `setTimeout` overflows and fires at once. */
const TIMEOUT_LIMIT_MS = 2 ** 31;

/** Whether a duration should start a timer. */
export const isTimed = (duration: number): boolean => duration > 0 && duration < TIMEOUT_LIMIT_MS;

/** What `setTimeout` returns, in a browser or in Node. */
export type TimeoutHandle = ReturnType<typeof setTimeout>;
