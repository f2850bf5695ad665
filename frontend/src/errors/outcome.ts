/** How some work ended, with its value, its error or the reason why it was called off. */
export interface Outcome {
  kind: 'success' | 'failure' | 'cancelled';
  value: unknown;
  /** Set on a success that ended by throwing a redirect, and so has no value. */
  redirected?: true;
}

/** Judges work that resolved. An `Error`, or a `Response` that is not ok, is a failure all the same. */
export function outcomeOfValue(value: unknown): Outcome {
  if (value instanceof Error) return { kind: 'failure', value };
  // By tag, so that a Response from another frame counts and a plain `{ ok: false }` does not.
  const response = value as Response & { [Symbol.toStringTag]?: string };
  if (response?.[Symbol.toStringTag] === 'Response' && !response.ok) {
    const { status } = response;
    const error = Object.assign(new Error(`HTTP error! status: ${status}`), { status, response });
    return { kind: 'failure', value: error };
  }
  return { kind: 'success', value };
}

/** Judges work that rejected. `signal` is the one that the work was given, if that is known. */
export function outcomeOfRejection(reason: unknown, signal?: AbortSignal): Outcome {
  const isAbort = signal?.aborted || (reason as Error | undefined)?.name === 'AbortError';
  return { kind: isAbort ? 'cancelled' : 'failure', value: reason };
}
