import { isRecord, isResponse, propertiesOf } from '../values/inspect.ts';
import { CLIENTS, type ClientError } from './clients.ts';
import { isCancellation } from './isCancellation.ts';
import { statusIn } from './unwrap.ts';

const NOT_MODIFIED = 304;

/** How some work ended, with its value, its error or the reason why it was called off. */
export interface Outcome {
  kind: 'success' | 'failure' | 'cancelled';
  value: unknown;
  /** Set on a success that ended by throwing a redirect or a 304. */
  hasNoValue?: true;
}

/** Whether a value is a redirect. Next throws an error with a digest, and the other routers a `Response`. */
export function isRedirect(value: unknown): boolean {
  if (isResponse(value)) return value.status >= 300 && value.status < 400;
  const { digest } = propertiesOf<{ digest: unknown }>(value);
  return typeof digest === 'string' && digest.startsWith('NEXT_REDIRECT');
}

function toHttpError(response: unknown, data?: unknown): Error {
  const status = statusIn(response) ?? 0;
  return Object.assign(new Error(`HTTP error! status: ${status}`), { status, response, data });
}

/** The error that a resolved value stands for, if it does. */
function errorIn(value: unknown): unknown {
  if (value instanceof Error) return value;
  if (isResponse(value)) {
    // A redirect that a router made has the type "default". One that fetch received and did not follow is a failure.
    const isRouterRedirect = isRedirect(value) && value.type === 'default';
    return value.ok || isRouterRedirect ? undefined : toHttpError(value);
  }
  const result = propertiesOf<ClientError>(value);
  if (!CLIENTS.some((client) => client.isFailedResult?.(result))) return undefined;
  // openapi-fetch's `error` is the body, which may be text or missing.
  return isRecord(result.error) ? result.error : toHttpError(result.response, result.error);
}

/** Judges work that resolved. An `Error`, a `Response` that is not ok or a client's `{ error }` is no success. */
export function outcomeOfValue(value: unknown): Outcome {
  const error = errorIn(value);
  if (!error || statusIn(value) === NOT_MODIFIED) return { kind: 'success', value };
  return { kind: isCancellation(value) ? 'cancelled' : 'failure', value: error };
}

/** Judges work that rejected. `signal` is the one that the work was given, if that is known. */
export function outcomeOfRejection(reason: unknown, signal?: AbortSignal): Outcome {
  if (isRedirect(reason) || statusIn(reason) === NOT_MODIFIED) {
    return { kind: 'success', value: undefined, hasNoValue: true };
  }
  return { kind: isCancellation(reason, signal) ? 'cancelled' : 'failure', value: reason };
}
