import { callSafely } from '../../shared/callSafely.ts';
import { retractToast } from '../../toast/api/retractToast.ts';
import type { ToastId } from '../../toast/types.ts';
import type { HttpFailure, HttpToastOptions } from '../options.ts';
import { readFailure } from '../readFailure.ts';
import { showFailure, statusHandlerFor } from '../showFailure.ts';
import { nextMoment, type SentRequest } from './sentRequest.ts';

/** A request of a bridged client that failed. */
export interface FailedRequest {
  request: SentRequest;
  /** The `Response` or the client's error. */
  source: unknown;
  /** What the caller was given instead, if an interceptor replaced the error. */
  thrown?: unknown;
  options: HttpToastOptions;
  /** A silent failure shows no toast, and still reaches `onStatus`. */
  isSilent: boolean;
}

/** A failed request and its toast. It may turn out to be only one try of a query, which can then take the toast back. */
export interface Attempt extends FailedRequest {
  /** The moment at which it failed. */
  ended: number;
  /** The time at which it failed, and then the time at which its body had been read. */
  lastActiveAt: number;
  failure: Promise<HttpFailure>;
  /** Resolves once it has shown its toast, or has chosen not to. */
  reported: Promise<void>;
  toastId?: ToastId;
}

/** Reports a failed request in the background. */
export function startAttempt(failed: FailedRequest): Attempt {
  const { source, options } = failed;
  const failure = readFailure(source, options.fallback);
  const reported = failure.then(async (read) => {
    attempt.lastActiveAt = performance.now();
    callSafely(statusHandlerFor(read, options), read);
    // A query or a form above the client gets one turn in which to silence it.
    await new Promise((resolve) => setTimeout(resolve));
    if (!attempt.isSilent) attempt.toastId = callSafely(showFailure, read, options);
  });
  const attempt: Attempt = {
    ...failed,
    ended: nextMoment(),
    lastActiveAt: performance.now(),
    failure,
    reported,
  };
  return attempt;
}

/** Takes an attempt out of its toast's count, which closes the toast if it was the only one. */
export function retract(attempt: Attempt): void {
  attempt.isSilent = true;
  if (attempt.toastId !== undefined) retractToast(attempt.toastId);
  attempt.toastId = undefined;
}
