import type { Reply } from '../errors/clients.ts';
import { FALLBACK_MESSAGE, getErrorMessage } from '../errors/getErrorMessage.ts';
import { replyIn, statusIn } from '../errors/unwrap.ts';
import { isRecord, isResponse, propertiesOf, tagOf } from '../values/inspect.ts';
import { describeNoReply } from './describeNoReply.ts';
import { findMessage } from './findMessage.ts';
import { readData, readResponseBody } from './readBody.ts';
import { STATUS_SENTENCES } from './stockSentences.ts';
import { toSentence } from './toSentence.ts';

/** A request that failed. */
export interface HttpFailure {
  /** The sentence that would be shown. */
  message: string;
  /** The reply's status; undefined if none came. */
  status?: number;
  /** The reply's parsed JSON, or else its text. */
  body?: unknown;
  /** The `Response`, the axios error, or whatever was thrown. */
  source: unknown;
}

/** A reply's parsed body, whether the client has taken it or left it in the response. */
export function bodyOf({ body, response }: Reply): Promise<unknown> {
  if (body == null && isResponse(response)) return readResponseBody(response);
  const contentType = propertiesOf<Record<string, unknown>>(response?.headers)['content-type'];
  return readData(body, String(contentType ?? ''));
}

/** What a thrown value says for itself, leaving aside any reply that it holds. */
export function ownWordsOf(thrown: unknown): string | undefined {
  if (!isRecord(thrown)) return findMessage(thrown);
  // An app may throw a reply's body. An error keeps its message out of sight of a search through its keys.
  const asBody = tagOf(thrown) === 'Error' ? undefined : findMessage(thrown);
  return asBody ?? toSentence(getErrorMessage(thrown, ''));
}

/** Works out what went wrong, from a reply or any thrown value. It never rejects. */
export async function readFailure(source: unknown, fallback?: string): Promise<HttpFailure> {
  let status: number | undefined;
  let body: unknown;
  let message: string | undefined;
  try {
    status = statusIn(source);
    const reply = replyIn(source);
    if (reply) {
      body = await bodyOf(reply);
      // An app that has read the body itself has mostly put the server's words in its error.
      const isUsedUp = body === undefined && isResponse(reply.response) && reply.response.bodyUsed;
      message = isUsedUp ? toSentence(propertiesOf<Error>(source).message) : findMessage(body);
    } else {
      message = (status ? undefined : describeNoReply(source)) ?? ownWordsOf(source);
    }
  } catch {
    // A getter threw, or the body could not be read. The status may still say something.
  }
  const forStatus = status === undefined ? undefined : STATUS_SENTENCES[status];
  return { source, status, body, message: message ?? fallback ?? forStatus ?? FALLBACK_MESSAGE };
}
