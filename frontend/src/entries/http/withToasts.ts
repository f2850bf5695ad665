import { watchTest } from '../../base/environment/testHooks.ts';
import { abortReasons, isCancellation } from '../../base/errors/isCancellation.ts';
import { noticeIn } from '../../base/replies/noticeIn.ts';
import { readResponseBody } from '../../base/replies/readBody.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import { propertiesOf } from '../../base/values/inspect.ts';
import { logFailure, logSuccess } from './attempts/attemptLog.ts';
import { nextMoment, type SentRequest } from './attempts/sentRequest.ts';
import { mayHoldNotice } from './mayHoldNotice.ts';
import type { HttpToastOptions } from './options.ts';
import { showNotice } from './showNotice.ts';

/** `RequestInit`, and a way for one request to opt out. */
export interface ToastRequestInit extends RequestInit {
  /** False shows no toast for this request. */
  toast?: boolean;
}

function describeRequest(input: RequestInfo | URL, init: RequestInit | undefined): SentRequest {
  const { url = String(input), method = 'GET' } = propertiesOf<Request>(input);
  // The body of a `Request` cannot be read here, so the `Request` itself stands for it.
  const hasHiddenBody = method !== 'GET';
  return {
    method: (init?.method ?? method).toUpperCase(),
    url,
    body: init?.body ?? (hasHiddenBody ? input : undefined),
    started: nextMoment(),
    sentAt: Date.now(),
  };
}

/** Lets the code above, such as `toast.promise`, know this reason for an abort while it catches it. */
function noteAbortReason(reason: unknown): void {
  abortReasons.add(reason);
  startTimeout(() => abortReasons.delete(reason));
}

/** Returns a fetch that shows failures and notices as toasts. What it returns or throws is unchanged, and no later. */
export function withToasts(
  fetch: (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>,
  options: HttpToastOptions = {},
): (input: RequestInfo | URL, init?: ToastRequestInit) => Promise<Response> {
  if (typeof fetch !== 'function') {
    throw new TypeError(
      'withToasts needs the fetch function to wrap. Call it as withToasts(fetch, options).',
    );
  }
  return async (input, init) => {
    const request = describeRequest(input, init);
    const isSilent = init?.toast === false;
    const hasTestEnded = watchTest();

    function reportFailure(source: unknown): void {
      if (!hasTestEnded()) logFailure({ request, source, options, isSilent });
    }

    async function reportResponse(response: Response): Promise<void> {
      if (response.status >= 400) return reportFailure(response);
      logSuccess(request);
      if (!response.ok || isSilent || options.successKey === false) return;
      if (!mayHoldNotice((name) => response.headers.get(name))) return;
      const body = await readResponseBody(response);
      if (!hasTestEnded()) showNotice(noticeIn(body, options.successKey), 'client', options);
    }

    function reportError(error: unknown): void {
      const signal = init?.signal ?? propertiesOf<Request>(input).signal;
      if (isCancellation(error, signal)) noteAbortReason(error);
      else reportFailure(error);
    }

    try {
      const response = await fetch(input, init);
      callSafely(reportResponse, response);
      return response;
    } catch (error) {
      callSafely(reportError, error);
      throw error;
    }
  };
}
