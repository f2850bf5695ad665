import type { ClientError } from '../errors/clients.ts';
import { chainToOwnWords } from '../errors/unwrap.ts';
import { propertiesOf } from '../values/inspect.ts';
import { OFFLINE, TIMED_OUT, UNREACHABLE } from './stockSentences.ts';

/** What Chromium, Node, Firefox, Safari, axios and React Native say when no reply came. */
const NO_REPLY_WORDS =
  /^(?:failed to fetch(?: \(.*\))?|fetch failed|networkerror when.*|load failed|network error|network request failed)$/i;
const NO_REPLY_CODES: unknown[] = ['ERR_NETWORK', 'ECONNREFUSED', 'ECONNRESET', 'ENOTFOUND', 'EAI_AGAIN'];

/** Some clients keep only the text of what fetch threw, as in "TypeError: Failed to fetch". */
const textOf = ({ message, error, data }: ClientError): string => String(message ?? error ?? data);

function isTimeout(error: ClientError): boolean {
  const { name, code, config } = error;
  if (name === 'TimeoutError' || code === 'ETIMEDOUT') return true;
  // axios reports an `AbortSignal.timeout` as a cancellation, and gives a browser's own abort the code of a time-out.
  if (code === 'ERR_CANCELED') return propertiesOf<Error>(config?.signal?.reason).name === 'TimeoutError';
  if (code === 'ECONNABORTED') return error.message !== 'Request aborted';
  return /^TimeoutError:|^signal timed out$|aborted due to timeout$/.test(textOf(error));
}

const isUnreachable = (error: ClientError): boolean =>
  NO_REPLY_CODES.includes(error.code) || NO_REPLY_WORDS.test(textOf(error).replace(/^TypeError: /, ''));

/** The sentence for a request that timed out or never reached the server; undefined for any other error. */
export function describeNoReply(thrown: unknown): string | undefined {
  for (const error of chainToOwnWords(thrown)) {
    if (isTimeout(error)) return TIMED_OUT;
    if (isUnreachable(error)) return globalThis.navigator?.onLine === false ? OFFLINE : UNREACHABLE;
  }
}
