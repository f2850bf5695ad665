import { withinTest } from '../../../base/environment/testHooks.ts';
import { outcomeOfRejection } from '../../../base/errors/outcome.ts';
import { readFailure, type HttpFailure } from '../../../base/replies/readFailure.ts';
import { callSafely } from '../../../base/report/callSafely.ts';
import type { Showing } from '../../../parts/toast/api/retractToast.ts';
import { markAsShown, type Report } from '../../../parts/toast/api/shownErrors.ts';
import { retract } from '../attempts/attempt.ts';
import { discardRetries, discardTriesBefore } from '../attempts/attemptLog.ts';
import type { HttpToastOptions } from '../options.ts';
import { chosenWordsOf, showFailure, statusHandlerFor, waitForPartsAbove } from '../showFailure.ts';
import { matchAttempt, type Match } from './matchAttempt.ts';
import type { Operation } from './operation.ts';

function silenceClient(match: Match | undefined, { hasRetried }: Operation): void {
  if (match?.certainty !== 'sure') return;
  retract(match.attempt);
  if (hasRetried) discardTriesBefore(match.attempt);
}

async function handleStatus(
  error: unknown,
  match: Match | undefined,
  options: HttpToastOptions,
): Promise<void> {
  const failure = await withinTest(readFailure(match?.attempt.source ?? error, options.fallback));
  const handler = statusHandlerFor(failure, options);
  const isHandledByClient = match && handler === statusHandlerFor(failure, match.attempt.options);
  if (!isHandledByClient) callSafely(handler, failure);
}

/** Reports the error that a query or a mutation has ended with, unless a bridged client beneath it has. */
export async function reportError(
  error: unknown,
  operation: Operation,
  options: HttpToastOptions,
): Promise<void> {
  if (outcomeOfRejection(error).kind !== 'failure') return;
  if (operation.hasRetried) discardRetries();
  const matching = matchAttempt(error, operation);
  let showing: Showing | undefined;

  /** The request's reply has the server's words, which an error thrown by the query function may have lost. */
  const failureOf = (match: Match | undefined): Promise<HttpFailure> =>
    readFailure(match && match.certainty !== 'doubtful' ? match.attempt.source : error, options.fallback);

  async function withdraw(): Promise<string | undefined> {
    report.isSilent = true;
    showing?.retract();
    const match = await matching;
    silenceClient(match, operation);
    return chosenWordsOf(await failureOf(match), { ...match?.attempt.options, ...options });
  }

  const report: Report = { isSilent: operation.isSilent, withdraw };
  if (!report.isSilent) markAsShown(error, report);
  const match = await withinTest(matching);
  if (operation.isSilent) silenceClient(match, operation);
  await handleStatus(error, match, options);

  const isShownByClient = match && match.certainty !== 'doubtful' && !match.attempt.isSilent;
  if (report.isSilent || isShownByClient) return;
  const failure = await withinTest(failureOf(match));
  await waitForPartsAbove();
  if (!report.isSilent) showing = showFailure(failure, options, { isRead: !operation.isMutation });
}
