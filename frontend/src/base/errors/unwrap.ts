import { isRecord, isResponse, propertiesOf } from '../values/inspect.ts';
import { CLIENTS, type ClientError, type Reply } from './clients.ts';
import { isForDevelopers } from './isForDevelopers.ts';

/** The limit also ends the walk when an error is its own cause. */
const MAX_WRAPPERS = 5;

/** An error, then the error that it wraps, and so on. */
export function errorChain(thrown: unknown): ClientError[] {
  const chain: ClientError[] = [];
  let next = thrown;
  while (isRecord(next) && chain.length < MAX_WRAPPERS) {
    chain.push(next);
    next = next.cause ?? next.error ?? next.context;
  }
  return chain;
}

/**
 * The chain as far as the first error with words of its own. A client's wrapper only repeats its cause or speaks to
 * developers, and is looked through. An app's wrapper has decided what the failure means.
 */
export function chainToOwnWords(thrown: unknown): ClientError[] {
  const chain = errorChain(thrown);
  const last = chain.findIndex(({ message }, index) => {
    const repeatsCause = message === chain[index + 1]?.message;
    return typeof message === 'string' && message !== '' && !repeatsCause && !isForDevelopers(message);
  });
  return last === -1 ? chain : chain.slice(0, last + 1);
}

/** The reply that this very value is or holds, leaving aside any error that it wraps. */
export function ownReply(value: unknown): Reply | undefined {
  if (isResponse(value)) return { response: value };
  const error = propertiesOf<ClientError>(value);
  return CLIENTS.map((client) => client.replyIn?.(error)).find(Boolean);
}

/** The reply behind a thrown value, however deeply it was wrapped. */
export const replyIn = (thrown: unknown): Reply | undefined => errorChain(thrown).map(ownReply).find(Boolean);

/** Some clients build a response object of their own, and keep the real one's headers in it. */
export const headersOf = (value: unknown): unknown => replyIn(value)?.response?.headers;

/** The HTTP status behind a thrown value; undefined if no reply came. */
export function statusIn(thrown: unknown): number | undefined {
  const reply = replyIn(thrown);
  const statuses = [
    reply?.status,
    reply?.response?.status,
    ...errorChain(thrown).map(({ status }) => status),
  ];
  return statuses.find((status): status is number => typeof status === 'number' && status > 0);
}
