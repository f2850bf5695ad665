import { bodyCopiedTo } from '../../base/errors/clients.ts';
import { FALLBACK_MESSAGE, getErrorMessage } from '../../base/errors/getErrorMessage.ts';
import { chainToOwnWords, ownReply, statusIn } from '../../base/errors/unwrap.ts';
import { describeNoReply } from '../../base/replies/describeNoReply.ts';
import { findMessage } from '../../base/replies/findMessage.ts';
import { STATUS_SENTENCES } from '../../base/replies/stockSentences.ts';
import { toSentence } from '../../base/replies/toSentence.ts';
import { isRecord, isResponse, propertiesOf, tagOf } from '../../base/values/inspect.ts';
import { isChunkError } from './isChunkError.ts';

/** What an error view can say about a caught value. */
export interface Explanation {
  /** The server's words, or the app's. */
  words?: string;
  /** Our own sentence, for when there are none. */
  stock: string;
  /** A reply whose body has yet to be read. It may hold better words. */
  unread?: Response;
  /** A chunk would not load, which only a reload mends. */
  needsReload?: boolean;
  /** The message of a programming error. It is set only in development. */
  detail?: string;
}

/** What else shows that an error came from a server. */
interface ServerError {
  name: string;
  statusCode: unknown;
  /** Apollo's. */
  errors: unknown;
  graphQLErrors: unknown;
}

/** How the engines word a slip in the code. An app may throw a `TypeError` or a `RangeError` too, with words for people. */
const SLIP_IN_CODE =
  /^(?:Type|Reference|Range|Internal)Error: .*(?:Cannot (?:read|set|destructure|access|convert)|can't (?:access|find variable)|is (?:undefined|null|not (?:defined|iterable|an? (?:function|object|constructor)))|call stack size|too much recursion)/i;
/** A line of a stack, the address of a script, or an address with a query. */
const GIVES_AWAY = /\n\s+(?:at|File) |\.[cm]?[jt]sx?:\d|https?:\/\/\S+(?:\?\S|\.m?js\b)/;

function isFromServer(error: unknown): boolean {
  const { name, statusCode, errors, graphQLErrors } = propertiesOf<ServerError>(error);
  // No bug throws a plain object, and an app may throw a reply's body.
  const isBody = isRecord(error) && !(error instanceof Error) && tagOf(error) !== 'Error';
  const isGraphQl = Array.isArray(graphQLErrors) || (Array.isArray(errors) && name !== 'AggregateError');
  return isBody || isGraphQl || typeof statusCode === 'number' || name === 'PostgrestError';
}

function ownWordsOf(error: unknown): string | undefined {
  const words = getErrorMessage(error, '');
  return words === '' || GIVES_AWAY.test(words) ? undefined : words;
}

function explainReply(error: unknown, status: number): Explanation {
  // An app's own wrapper has decided what the failure means, so the search for a reply ends at it.
  const { body, response } = chainToOwnWords(error).map(ownReply).find(Boolean) ?? {};
  return {
    words: findMessage(body ?? bodyCopiedTo(error)) ?? toSentence(ownWordsOf(error)),
    stock: STATUS_SENTENCES[status] ?? FALLBACK_MESSAGE,
    unread: body == null && isResponse(response) ? response : undefined,
  };
}

function explainBug(error: unknown): Explanation {
  if (process.env.NODE_ENV === 'production') return { stock: FALLBACK_MESSAGE };
  return { stock: FALLBACK_MESSAGE, detail: error == null ? undefined : String(error) };
}

function explainOrThrow(error: unknown, wasThrownInRender: boolean): Explanation {
  if (isChunkError(error)) return { stock: FALLBACK_MESSAGE, needsReload: true };
  const status = statusIn(error);
  if (status) return explainReply(error, status);
  const noReply = describeNoReply(error);
  if (noReply) return { stock: noReply };

  // An error that the app hands over is meant to be read. One that a boundary caught may be any library's complaint.
  const isBug = wasThrownInRender
    ? !isFromServer(error)
    : error instanceof Error && SLIP_IN_CODE.test(String(error));
  return isBug ? explainBug(error) : { words: ownWordsOf(error), stock: FALLBACK_MESSAGE };
}

/** Works out what to tell a person about any caught value. It never throws. */
export function explain(error: unknown, { wasThrownInRender }: { wasThrownInRender: boolean }): Explanation {
  try {
    return explainOrThrow(error, wasThrownInRender);
  } catch {
    // A getter or a revoked proxy threw.
    return { stock: FALLBACK_MESSAGE };
  }
}
