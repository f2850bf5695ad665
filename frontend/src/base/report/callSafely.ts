import { warn } from './warn.ts';

function report(error: unknown): void {
  if (process.env.NODE_ENV !== 'production') {
    warn('A callback threw. Catch the error inside the callback.', error);
  } else {
    console.error(error);
  }
}

/** Runs the host's callback. If it throws or rejects, that is logged and goes no further. */
export function callSafely<Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  try {
    const result = callback?.(...args);
    if (result instanceof Promise) result.catch(report);
    return result;
  } catch (error) {
    report(error);
  }
}
