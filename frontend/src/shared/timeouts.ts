/** Whether a duration should start a timer. Past 2³¹ ms, `setTimeout` would fire at once. */
export const isTimed = (duration: number): boolean => duration > 0 && duration < 2 ** 31;

/** What `setTimeout` returns, in a browser or in Node. */
export type TimeoutHandle = ReturnType<typeof setTimeout>;
