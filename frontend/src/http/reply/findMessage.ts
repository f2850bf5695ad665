import { isRecord, parseJson } from '../../errors/inspect.ts';
import { describeFieldError } from './describeFieldError.ts';
import { findFieldErrors } from './fieldErrors.ts';
import { valuesAt } from './keys.ts';
import { toSentence } from './toSentence.ts';

const MAX_DEPTH = 5;
const MAX_LISTED = 3;

/**
 * Where a message can be, best first: keys meant for a person, then the usual ones, then titles and envelopes. Write each
 * in lower case with no `_` or `-`, as `foldName` gives it.
 */
const MESSAGE_KEYS = [
  'usermessage',
  'errorusermsg',
  'displaymessage',
  'localizedmessage',
  'errordescription',
  'errormessage',
  'errormsg',
  'errorsummary',
  'detail',
  'message',
  'msg',
  'hydra:description',
  'errors',
  'errormessages',
  'messages',
  'error',
  'odata.error',
  'description',
  'details',
  'nonfielderrors',
  'reason',
  'title',
  'statusmessage',
  'faultstring',
  'fault',
  'value',
  'data',
  'json',
  'meta',
  'status',
];

/** These say only that something is wrong, so anything more exact beats them. */
const VAGUE = [
  /validation (?:failed|errors?)/i,
  /(?:given|input) data (?:was|is) invalid/i,
  /^(?:the request is invalid|invalid (?:input|request|data|parameters))\.?$/i,
  /^an error (?:has )?occurred\.?$/i,
];

const isExact = (sentence: string | undefined): boolean =>
  sentence !== undefined && !VAGUE.some((pattern) => pattern.test(sentence));

/** Several messages as one text. One that has no full stop of its own is followed by a semicolon. */
export const joinSentences = (sentences: string[]): string =>
  sentences.reduce((text, next) => (/[.!?]$/.test(text) ? `${text} ${next}` : `${text}; ${next}`));

function listOf(sentences: string[]): string | undefined {
  const distinct = [...new Set(sentences)];
  if (distinct.length === 0) return undefined;
  const listed = joinSentences(distinct.slice(0, MAX_LISTED));
  return distinct.length > MAX_LISTED ? `${listed} (+${distinct.length - MAX_LISTED})` : listed;
}

function search(value: unknown, depth: number): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  if (typeof value === 'string') {
    // A message can itself be JSON. tRPC's is, when Zod has turned the input down.
    const parsed = parseJson(value);
    return typeof parsed === 'object' ? findMessage(parsed) : toSentence(value);
  }
  if (Array.isArray(value)) return listOf(value.flatMap((item) => search(item, depth + 1) ?? []));
  if (!isRecord(value)) return undefined;
  // Beside GraphQL's `errors`, `data` is the part of the query that worked.
  const isPartialResult = Array.isArray(value.errors) && value.errors.length > 0;
  const keys = isPartialResult ? MESSAGE_KEYS.filter((key) => key !== 'data') : MESSAGE_KEYS;
  const found = valuesAt(value, keys).flatMap((each) => search(each, depth + 1) ?? []);
  return found.find(isExact) ?? found[0];
}

/** The sentence meant for a person in a reply's parsed body, if it has one. */
export function findMessage(body: unknown): string | undefined {
  const fieldErrors = findFieldErrors(body);
  if (fieldErrors.length === 0) return search(body, 0);
  // A summary that the server wrote beats our own list, if it says something.
  const [wrapped] = isRecord(body) ? valuesAt(body, ['error']) : [];
  const summary = [body, wrapped]
    .filter(isRecord)
    .flatMap((record) => valuesAt(record, ['message', 'detail']))
    .map(toSentence)
    .find(isExact);
  return summary ?? listOf(fieldErrors.map(describeFieldError));
}
