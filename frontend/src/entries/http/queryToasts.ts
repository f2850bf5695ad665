import { noticeIn } from '../../base/replies/noticeIn.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { discardRecovered } from './attempts/attemptLog.ts';
import { isAnswer } from './axios/Call.ts';
import type { HttpToastOptions } from './options.ts';
import { operationIn, type Operation } from './query/operation.ts';
import { reportError } from './query/reportError.ts';
import { showNotice } from './showNotice.ts';

/** A config that both of TanStack Query's caches accept. */
interface CacheConfig {
  onError: (error: unknown, ...rest: unknown[]) => void;
  onSuccess: (data: unknown, ...rest: unknown[]) => void;
}

function reportSuccess(data: unknown, operation: Operation, options: HttpToastOptions): void {
  if (operation.hasRetried || !operation.isMutation) discardRecovered();
  if (operation.isSilent) return;
  // A query function may give a whole axios response, which never has a notice of its own.
  const notice =
    noticeIn(data, options.successKey) ??
    (isAnswer(data) ? noticeIn(data.data, options.successKey) : undefined);
  showNotice(notice, 'query', options);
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
