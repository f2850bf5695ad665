import { callSafely } from '../shared/callSafely.ts';
import { claimAttempt, retract } from './attempts.ts';
import type { HttpToastOptions } from './options.ts';
import { isCancelled, readFailure } from './readFailure.ts';
import { handleStatus, showFailure } from './showFailure.ts';
import { showNotice } from './showNotice.ts';

/** A config that both of TanStack Query's caches accept. */
interface CacheConfig {
  onError: (error: unknown, ...rest: unknown[]) => void;
  onSuccess: (data: unknown, ...rest: unknown[]) => void;
}

interface QueryOrMutation {
  meta?: { toast?: unknown };
  state?: { fetchFailureCount?: number; failureCount?: number };
}

/** A query cache passes the query alone; a mutation cache passes variables and a context before the mutation. */
const ownerIn = (rest: unknown[]): QueryOrMutation =>
  Object(rest.length > 1 ? rest[2] : rest[0]) as QueryOrMutation;

/** The config for `new QueryCache(…)` and `new MutationCache(…)`. It shows a failure once, after the last retry. */
export function queryToasts(options: HttpToastOptions = {}): CacheConfig {
  async function report(error: unknown, { meta, state }: QueryOrMutation): Promise<void> {
    if (isCancelled(error)) return;
    // A query has counted its last failure by now, and a mutation has not.
    const attempt = claimAttempt(error, state?.fetchFailureCount ?? (state?.failureCount ?? 0) + 1, true);
    const optedOut = meta?.toast === false;
    const clientShows = attempt && !attempt.silent;
    if (attempt && optedOut) retract(attempt);

    // The attempt's reply has the server's words, which an error thrown by the query function may have lost.
    const failure = await readFailure(attempt?.source ?? error, options.fallback);
    const status = failure.status!;
    if (options.onStatus?.[status] !== attempt?.options.onStatus?.[status]) handleStatus(failure, options);
    if (!optedOut && !clientShows) showFailure(failure, options);
  }

  // Neither returns its promise, since a mutation would wait for it.
  return {
    onError: (error, ...rest) => void callSafely(report, error, ownerIn(rest)),
    onSuccess(data, ...rest) {
      const { config, data: inner } = Object(data) as { config?: unknown; data?: unknown };
      if (ownerIn(rest).meta?.toast !== false)
        callSafely(showNotice, config ? inner : data, 'query', options);
    },
  };
}
