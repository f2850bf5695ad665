import { callSafely } from '../shared/callSafely.ts';
import { reportAttempt } from './attempts.ts';
import { mayHoldNotice } from './mayHoldNotice.ts';
import type { HttpToastOptions } from './options.ts';
import { readResponseBody } from './reply/readBody.ts';
import { showNotice } from './showNotice.ts';

/** `RequestInit`, and a way for one request to opt out. */
export interface ToastRequestInit extends RequestInit {
  /** False shows no toast for this request. */
  toast?: boolean;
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
    const { url = input, method, signal } = Object(input) as Partial<Request>;
    const request = `${init?.method ?? method ?? 'GET'} ${String(url)}`;
    const silent = init?.toast === false;

    const inspect = async (response: Response): Promise<void> => {
      if (response.status >= 400) reportAttempt(request, response, options, silent);
      else if (
        response.ok &&
        !silent &&
        options.successKey !== false &&
        mayHoldNotice((name) => response.headers.get(name))
      ) {
        showNotice(await readResponseBody(response), 'client', options);
      }
    };

    try {
      const response = await fetch(input, init);
      callSafely(inspect, response);
      return response;
    } catch (error) {
      // An abort can throw any reason at all. Only a time-out is a failure.
      const aborted =
        (init?.signal ?? signal)?.aborted && (error as Error | undefined)?.name !== 'TimeoutError';
      if (!aborted) callSafely(reportAttempt, request, error, options, silent);
      throw error;
    }
  };
}
