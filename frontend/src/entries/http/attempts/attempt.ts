import { watchTest } from '../../../base/environment/testHooks.ts';
import { headersOf, replyIn } from '../../../base/errors/unwrap.ts';
import { describeNoReply } from '../../../base/replies/describeNoReply.ts';
import { joinSentences } from '../../../base/replies/findMessage.ts';
import { ownWordsOf, readFailure, type HttpFailure } from '../../../base/replies/readFailure.ts';
import { callSafely } from '../../../base/report/callSafely.ts';
import { isResponse } from '../../../base/values/inspect.ts';
import type { Showing } from '../../../parts/toast/api/retractToast.ts';
import { handOver, markAsShown, type Report } from '../../../parts/toast/api/shownErrors.ts';
import type { HttpToastOptions } from '../options.ts';
import { chosenWordsOf, showFailure, statusHandlerFor, waitForPartsAbove } from '../showFailure.ts';
import { afterEachRead } from './afterEachRead.ts';
import { isRead, nextMoment, type SentRequest } from './sentRequest.ts';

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
export interface Attempt extends FailedRequest, Report {
  /** The moment at which it failed. */
  ended: number;
  /** The time at which it failed, and then the time at which its body had been read. */
  lastActiveAt: number;
  failure: Promise<HttpFailure>;
  /** Resolves once it has shown its toast, or has chosen not to. */
  reported: Promise<void>;
  showing?: Showing;
}

/** An error that holds nothing of its request has words that the app wrote. They stay, in front of the server's. */
function afterOwnWords(error: unknown, words: string): string {
  const own = replyIn(error) || describeNoReply(error) ? undefined : ownWordsOf(error);
  return own && !own.includes(words) ? joinSentences([own, words]) : words;
}

/** Reports a failed request in the background. Call it just before the app is given the failure. */
export function startAttempt(failed: FailedRequest): Attempt {
  const { request, source, thrown = source, options } = failed;
  const hasTestEnded = watchTest();

  function noteActivity(): void {
    attempt.lastActiveAt = performance.now();
    // On a server one task may serve several visitors.
    if (typeof document !== 'undefined') void handOver(attempt);
  }

  async function report(read: HttpFailure): Promise<void> {
    if (hasTestEnded()) return;
    // An app that awaits `readErrorMessage` shares our copy of the body, and so goes on now.
    noteActivity();
    callSafely(statusHandlerFor(read, options), read);
    await waitForPartsAbove();
    if (!attempt.isSilent)
      attempt.showing = callSafely(showFailure, read, options, { isRead: isRead(request) });
  }

  async function withdraw(error: unknown): Promise<string | undefined> {
    retract(attempt);
    const words = chosenWordsOf(await failure, options);
    return words && afterOwnWords(error, words);
  }

  const failure = readFailure(source, options.fallback);
  const attempt: Attempt = {
    ...failed,
    ended: nextMoment(),
    lastActiveAt: performance.now(),
    failure,
    reported: failure.then(report),
    mayDecline: options.shouldToast !== undefined,
    withdraw,
  };
  if (!attempt.isSilent) for (const each of [thrown, source, headersOf(source)]) markAsShown(each, attempt);
  if (isResponse(source)) afterEachRead(source, noteActivity);
  noteActivity();
  return attempt;
}

/** Takes an attempt out of its toast's count, which closes the toast if it was the only one. */
export function retract(attempt: Attempt): void {
  attempt.isSilent = true;
  attempt.showing?.retract();
  attempt.showing = undefined;
}
