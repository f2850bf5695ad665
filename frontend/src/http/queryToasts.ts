import { propertiesOf } from '../errors/inspect.ts';
import { outcomeOfRejection } from '../errors/outcome.ts';
import { replyIn } from '../errors/unwrap.ts';
import { callSafely } from '../shared/callSafely.ts';
import { markAsShown } from '../toast/api/shownErrors.ts';
import { retract, type Attempt } from './attempts/attempt.ts';
import { claim, discardRecovered, discardRetries, discardTriesBefore } from './attempts/attemptLog.ts';
import { attemptBehind, lookalikeOf } from './attempts/findAttempt.ts';
import type { SentRequest } from './attempts/sentRequest.ts';
import type { HttpToastOptions } from './options.ts';
import { readFailure } from './readFailure.ts';
import { showFailure, statusHandlerFor } from './showFailure.ts';
import { noticeIn, showNotice } from './showNotice.ts';

/** A config that both of TanStack Query's caches accept. */
interface CacheConfig {
  onError: (error: unknown, ...rest: unknown[]) => void;
  onSuccess: (data: unknown, ...rest: unknown[]) => void;
}

interface QueryOrMutation {
  meta: { toast?: unknown };
  state: { fetchFailureCount?: number; failureCount?: number; submittedAt?: number };
}

/** What matters here about the query or mutation that has ended. */
interface Operation {
  isMutation: boolean;
  isSilent: boolean;
  /** Not known for a query that succeeded, which has reset its count. */
  hasRetried: boolean;
  /** The time at which it began. Only a mutation keeps that, so for a query it is 0. */
  startedAt: number;
}

/** A query cache passes the query alone. A mutation cache passes variables and a context before the mutation. */
function operationIn(rest: unknown[]): Operation {
  const isMutation = rest.length > 1;
  const { meta, state } = propertiesOf<QueryOrMutation>(isMutation ? rest[2] : rest[0]);
  // A query has counted its last failure by now, and a mutation has not.
  const hasRetried = isMutation ? (state?.failureCount ?? 0) > 0 : (state?.fetchFailureCount ?? 0) > 1;
  return { isMutation, isSilent: meta?.toast === false, hasRetried, startedAt: state?.submittedAt ?? 0 };
}

/** Whether an operation can have sent a request. When a server is down, unrelated requests fail with the same words. */
function mayHaveSent({ isMutation, startedAt }: Operation, { method, sentAt }: SentRequest): boolean {
  const fitsOperation = isMutation ? method !== 'GET' : method === 'GET';
  return fitsOperation && sentAt >= startedAt;
}

/** The failed request of a bridged client that an operation's error is about. Only a sure match may lose its toast. */
async function matchAttempt(
  error: unknown,
  operation: Operation,
): Promise<{ attempt?: Attempt; isSure?: boolean }> {
  const exact = attemptBehind(error);
  const lookalike = exact ? undefined : await lookalikeOf(error);
  const attempt = exact ?? lookalike?.attempt;
  if (!attempt) return {};
  claim(attempt);
  const quotesOwnRequest = lookalike?.isQuoted && mayHaveSent(operation, attempt.request) && !replyIn(error);
  return { attempt, isSure: !!exact || quotesOwnRequest };
}

async function reportError(error: unknown, operation: Operation, options: HttpToastOptions): Promise<void> {
  if (outcomeOfRejection(error).kind !== 'failure') return;
  if (!operation.isSilent) markAsShown(error);
  if (operation.hasRetried) discardRetries();
  const { attempt, isSure } = await matchAttempt(error, operation);
  const isShownByClient = attempt && !attempt.isSilent;
  if (attempt && isSure && operation.isSilent) {
    retract(attempt);
    if (operation.hasRetried) discardTriesBefore(attempt);
  }

  // The attempt's reply has the server's words, which an error thrown by the query function may have lost.
  const failure = await readFailure(attempt?.source ?? error, options.fallback);
  const handler = statusHandlerFor(failure, options);
  const isHandledByClient = attempt && handler === statusHandlerFor(failure, attempt.options);
  if (!isHandledByClient) callSafely(handler, failure);
  if (!operation.isSilent && !isShownByClient) showFailure(failure, options);
}

function reportSuccess(data: unknown, operation: Operation, options: HttpToastOptions): void {
  if (operation.hasRetried || !operation.isMutation) discardRecovered();
  if (operation.isSilent) return;
  // A query function may give a whole axios response.
  const response = propertiesOf<{ config: unknown; data: unknown }>(data);
  showNotice(noticeIn(response.config ? response.data : data, options.successKey), 'query', options);
}

/** The config for `new QueryCache(…)` and `new MutationCache(…)`. It shows a failure once, after the last retry. */
export function queryToasts(options: HttpToastOptions = {}): CacheConfig {
  // Neither returns a promise, since a mutation would wait for it.
  return {
    onError(error, ...rest) {
      callSafely(reportError, error, operationIn(rest), options);
    },
    onSuccess(data, ...rest) {
      callSafely(reportSuccess, data, operationIn(rest), options);
    },
  };
}
