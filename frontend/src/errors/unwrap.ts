import { CLIENTS, type ClientError, type Reply } from './clients.ts';
import { isRecord, isResponse, propertiesOf } from './inspect.ts';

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

/** The reply that this very value is or holds, leaving aside any error that it wraps. */
export function ownReply(value: unknown): Reply | undefined {
  if (isResponse(value)) return { response: value };
  const error = propertiesOf<ClientError>(value);
  return CLIENTS.map((client) => client.replyIn?.(error)).find(Boolean);
}

/** The reply behind a thrown value, however deeply it was wrapped. */
export const replyIn = (thrown: unknown): Reply | undefined => errorChain(thrown).map(ownReply).find(Boolean);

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
