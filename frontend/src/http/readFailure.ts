import { FALLBACK_MESSAGE, getErrorMessage } from '../errors/getErrorMessage.ts';
import type { HttpFailure } from './options.ts';
import { findMessage } from './reply/findMessage.ts';
import { readData, readResponseBody, tagOf } from './reply/readBody.ts';
import { OFFLINE, STATUS_SENTENCES, TIMED_OUT, UNREACHABLE } from './reply/stockSentences.ts';
import { toSentence } from './reply/toSentence.ts';

/** The reply of a client such as axios. */
export interface ClientReply {
  status: number;
  data?: unknown;
  headers?: Record<string, unknown>;
}

interface Thrown {
  name?: string;
  message?: string;
  code?: string;
  status?: unknown;
  response?: unknown;
  cause?: unknown;
  config?: { signal?: AbortSignal };
}

/** What Chromium, Node, Firefox, Safari and axios say when no reply came. */
const NO_REPLY =
  /^(?:failed to fetch(?: \(.*\))?|fetch failed|networkerror when.*|load failed|network error|network request failed)$/i;

function isTimeout(source: unknown): boolean {
  const { name, code, message, config } = Object(source) as Thrown;
  // axios reports an `AbortSignal.timeout` as a cancellation, and gives a browser's own abort the code of a time-out.
  return (
    name === 'TimeoutError' ||
    (code === 'ERR_CANCELED' && (config?.signal?.reason as Thrown | undefined)?.name === 'TimeoutError') ||
    code === 'ETIMEDOUT' ||
    (code === 'ECONNABORTED' && message !== 'Request aborted')
  );
}

/** Whether a request was called off, by fetch, axios or TanStack Query. */
export function isCancelled(source: unknown): boolean {
  const { name, code, message } = Object(source) as Thrown;
  const aborted = name === 'AbortError' || code === 'ERR_CANCELED' || code === 'ECONNABORTED';
  return (aborted && !isTimeout(source)) || message === 'CancelledError';
}

/** The reply that a value is, or that it carries as its `response` or in its `cause`. */
export function replyIn(source: unknown): Response | ClientReply | undefined {
  if (tagOf(source) === 'Response') return source as Response;
  const { response, cause } = Object(source) as Thrown;
  return [response, (cause as Thrown | undefined)?.response, tagOf(cause) === 'Response' && cause].find(
    (reply) => typeof (reply as Thrown | undefined)?.status === 'number',
  ) as Response | ClientReply | undefined;
}

/** The parsed body of either kind of reply. */
export function bodyOf(reply: Response | ClientReply): Promise<unknown> {
  if (tagOf(reply) === 'Response') return readResponseBody(reply as Response);
  const { data, headers } = reply as ClientReply;
  return readData(data, String(headers?.['content-type'] ?? ''));
}

function describeThrown(source: unknown): string | undefined {
  const { code = '', message = '' } = Object(source) as Thrown;
  if (isTimeout(source)) return TIMED_OUT;
  if (NO_REPLY.test(message) || /^(?:ERR_NETWORK|ECONNRE|ENOTFOUND|EAI_AGAIN)/.test(code)) {
    return globalThis.navigator?.onLine === false ? OFFLINE : UNREACHABLE;
  }
  // What `response.json()` throws on a proxy's page quotes the markup.
  if (tagOf(source) === 'Error')
    return /JSON/.test(message) && (source as Error).name === 'SyntaxError'
      ? undefined
      : toSentence(getErrorMessage(source, ''));
  return findMessage(source) ?? toSentence(message);
}

/** Works out what went wrong, from a reply or any thrown value. It never rejects. */
export async function readFailure(source: unknown, fallback?: string): Promise<HttpFailure> {
  let status: number | undefined;
  let body: unknown;
  let message: string | undefined;
  try {
    const reply = replyIn(source);
    const ownStatus = (Object(source) as Thrown).status;
    status = reply?.status ?? (typeof ownStatus === 'number' ? ownStatus : undefined);
    if (reply) body = await bodyOf(reply);
    message = reply ? findMessage(body) : describeThrown(source);
  } catch {
    // A getter threw, or the body could not be read. The status may still say something.
  }
  return {
    source,
    status,
    body,
    message: message ?? fallback ?? STATUS_SENTENCES[status!] ?? FALLBACK_MESSAGE,
  };
}
