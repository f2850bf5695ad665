import { replyIn } from '../../../base/errors/unwrap.ts';
import { isResponse } from '../../../base/values/inspect.ts';
import type { Attempt } from '../attempts/attempt.ts';
import { claim } from '../attempts/attemptLog.ts';
import { attemptBehind, attemptsInHand, lookalikeOf } from '../attempts/findAttempt.ts';
import { isRead, type SentRequest } from '../attempts/sentRequest.ts';
import type { Operation } from './operation.ts';

/** The failed request of a bridged client that an operation's error is about. */
export interface Match {
  attempt: Attempt;
  /** Only a sure match may lose its toast. A doubtful one reaches `onStatus`, and the error still gets its own toast. */
  certainty: 'sure' | 'likely' | 'doubtful';
}

/** Whether an operation can have sent a request. When a server is down, unrelated requests fail with the same words. */
function mayHaveSent({ isMutation, startedAt }: Operation, request: SentRequest): boolean {
  const fitsOperation = isMutation ? !isRead(request) : isRead(request);
  return fitsOperation && request.sentAt >= startedAt;
}

/**
 * An app that has dealt with a failed write often refreshes a query, which may fail at once for a reason of its own. A
 * query keeps no time at which it began, so that looks the same as a query that sends a POST.
 */
function mayFollowWrite({ isMutation, hasRetried }: Operation, { request, source }: Attempt): boolean {
  const isUntouched = isResponse(source) && !source.bodyUsed;
  return !isMutation && !hasRetried && !isRead(request) && !isUntouched;
}

function claimed(attempt: Attempt, certainty: Match['certainty']): Match {
  claim(attempt);
  return { attempt, certainty };
}

/** Finds and claims the attempt behind an operation's error. Call it in the task in which the error was thrown. */
export async function matchAttempt(error: unknown, operation: Operation): Promise<Match | undefined> {
  const exact = attemptBehind(error);
  if (exact) return claimed(exact, 'sure');

  const hasOwnReply = replyIn(error) !== undefined;
  const inHand = hasOwnReply
    ? undefined
    : attemptsInHand().find(({ request }) => request.sentAt >= operation.startedAt);
  if (inHand && !mayFollowWrite(operation, inHand)) return claimed(inHand, 'sure');

  const lookalike = await lookalikeOf(error);
  if (!lookalike) return inHand && claimed(inHand, 'doubtful');
  const { attempt, isQuoted } = lookalike;
  const quotesOwnRequest = isQuoted && !hasOwnReply && mayHaveSent(operation, attempt.request);
  return claimed(attempt, quotesOwnRequest ? 'sure' : 'likely');
}
