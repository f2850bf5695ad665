const hadDocument = typeof document !== 'undefined';

/**
 * Whether an app's test run has taken the page away. Vitest deletes `document` and `window` when a file ends, while
 * timers and promises go on. Whatever touched the page then, or only set React state, would throw and fail the run.
 */
export function isTornDown(): boolean {
  return process.env.NODE_ENV !== 'production' && hadDocument && typeof document === 'undefined';
}
