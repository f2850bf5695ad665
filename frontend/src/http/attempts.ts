import { callSafely } from '../shared/callSafely.ts';
import { retractToast } from '../toast/api/retractToast.ts';
import type { ToastId } from '../toast/types.ts';
import type { HttpToastOptions } from './options.ts';
import { isCancelled, readFailure, replyIn } from './readFailure.ts';
import { handleStatus, showFailure } from './showFailure.ts';

/** One failed request of a bridged client. A query or a form above the client may claim it as its own. */
export interface Attempt {
  request: string;
  source: unknown;
  options: HttpToastOptions;
  /** When it failed, and then when its body had been read. */
  at: number;
  isReported?: boolean;
  /** Ends when it has shown its toast, or has chosen not to. */
  reported?: Promise<void>;
  silent?: boolean;
  toastId?: ToastId;
}

const MAX_ATTEMPTS = 200;
/** How much longer than us a caller may take to read a body and throw. */
const SLOWER_READER_MS = 250;

let unclaimed: Attempt[] = [];

const identityOf = (source: unknown): unknown => replyIn(source) ?? source;

async function report(attempt: Attempt): Promise<void> {
  const failure = await readFailure(attempt.source, attempt.options.fallback);
  attempt.at = performance.now();
  handleStatus(failure, attempt.options);
  // One turn for whatever is above the client to claim it first.
  await new Promise((resolve) => setTimeout(resolve));
  if (!attempt.silent) attempt.toastId = showFailure(failure, attempt.options);
  attempt.isReported = true;
}

/** Whether an error that wraps nothing, thrown now, can be a caller's answer to this attempt. */
const hasJustFailed = ({ at, isReported, source }: Attempt): boolean =>
  performance.now() - at < SLOWER_READER_MS && (!isReported || !!(source as Response | undefined)?.bodyUsed);

/** Reports a client's failure in the background. A silent one still reaches `onStatus`. */
export function reportAttempt(
  request: string,
  source: unknown,
  options: HttpToastOptions,
  silent: boolean,
): void {
  if (isCancelled(source)) return;
  const attempt: Attempt = { request, source, options, silent, at: performance.now() };
  // On a server this list would be shared between visitors.
  if (typeof document !== 'undefined') unclaimed = [...unclaimed.slice(1 - MAX_ATTEMPTS), attempt];
  attempt.reported = callSafely(report, attempt);
}

/** Takes an attempt out of its toast's count, and closes the toast if it was the only one. */
export function retract(attempt: Attempt): void {
  attempt.silent = true;
  if (attempt.toastId !== undefined) retractToast(attempt.toastId);
  attempt.toastId = undefined;
}

/** Finds the attempt behind an error, and retracts the retries that led up to it. Timing decides only if `mayGuess`. */
export function claimAttempt(error: unknown, tries: number, mayGuess?: boolean): Attempt | undefined {
  const identities = [identityOf(error), (error as Error | undefined)?.cause];
  const last =
    unclaimed.findLast(({ source }) => identities.includes(identityOf(source))) ??
    (replyIn(error) || !mayGuess ? undefined : unclaimed.findLast(hasJustFailed));
  if (!last) return;
  const retries =
    tries > 1
      ? unclaimed.filter((other) => other !== last && other.request === last.request).slice(1 - tries)
      : [];
  // After the last try has joined their toast, so that it does not leave and come back.
  void last.reported?.then(() => retries.forEach(retract));
  unclaimed = unclaimed.filter((other) => other !== last && !retries.includes(other));
  return last;
}
