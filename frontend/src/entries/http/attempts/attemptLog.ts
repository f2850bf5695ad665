/**
 * A bridged client shows each failure at once, because it cannot know that a query above it will try again, and
 * TanStack Query speaks only when it has finished. This log joins the two. When a query ends, each failure whose
 * request has been sent again is taken back, and the last try speaks for all of them.
 */
import { onReset } from '../../../base/environment/testHooks.ts';
import { retract, startAttempt, type Attempt, type FailedRequest } from './attempt.ts';
import { haveSameTarget, nextMoment, type SentRequest } from './sentRequest.ts';

const MAX_ATTEMPTS = 200;

let attempts: Attempt[] = [];
/** Attempts whose request has since been sent again and has worked. */
const recovered = new WeakSet<Attempt>();
/** The moment at which a query last gave up after retrying. */
let lastGaveUp = 0;

/** The attempts that no query or form has claimed, oldest first. */
export const unclaimedAttempts = (): readonly Attempt[] => attempts;

/** Takes an attempt out of the log, so that nothing else can claim it or take it back. */
export function claim(attempt: Attempt): void {
  attempts = attempts.filter((other) => other !== attempt);
}

function discard(attempt: Attempt): void {
  claim(attempt);
  retract(attempt);
}

/** The attempts at the same address that had failed before this request began. */
const triesBefore = (request: SentRequest): Attempt[] =>
  attempts.filter((earlier) => earlier.ended < request.started && haveSameTarget(earlier.request, request));

/** Takes back the earlier tries of the very same request. */
export function discardTriesBefore({ request }: Attempt): void {
  for (const earlier of triesBefore(request)) {
    if (earlier.request.body === request.body) discard(earlier);
  }
}

async function standInForEarlierTries(last: Attempt): Promise<void> {
  // Waiting lets the last try join their toast first, so that it does not leave and come back.
  await last.reported;
  if (!last.showing) return;
  // A body such as `FormData` is new on each try. A try that only raised this toast's count is safe to drop anyway.
  triesBefore(last.request)
    .filter(({ showing }) => showing?.id === last.showing?.id)
    .forEach(discard);
  discardTriesBefore(last);
}

function forgetAttempts(): void {
  attempts = [];
}

/** Reports and logs a request that failed. */
export function logFailure(failed: FailedRequest): void {
  const attempt = startAttempt(failed);
  // On a server the log would be shared between visitors.
  if (typeof document === 'undefined') return;
  if (process.env.NODE_ENV !== 'production') onReset(forgetAttempts);
  attempts = [...attempts, attempt].slice(-MAX_ATTEMPTS);
  // A query of several requests gives up at the first failure, while the last tries of the others are still out.
  if (failed.request.started < lastGaveUp) void standInForEarlierTries(attempt);
}

/** Logs a request that worked. */
export function logSuccess(request: SentRequest): void {
  for (const earlier of triesBefore(request)) {
    if (earlier.request.body === request.body) recovered.add(earlier);
  }
}

/** Takes back each failure whose request has worked since. For a query that has ended. */
export function discardRecovered(): void {
  attempts.filter((attempt) => recovered.has(attempt)).forEach(discard);
}

/** Leaves only the last try of each request. For a query that has given up after retrying. */
export function discardRetries(): void {
  lastGaveUp = nextMoment();
  discardRecovered();
  for (const attempt of attempts) void standInForEarlierTries(attempt);
}
