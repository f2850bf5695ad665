import { describeFieldError } from '../errors/describeFieldError.ts';
import { isVague } from '../errors/isVague.ts';
import { isRecord, parseJson } from '../values/inspect.ts';
import { findFieldErrors } from './fieldErrors.ts';
import { fieldNamedBy } from './fieldPath.ts';
import { hasAnyOf, valuesAt } from './keys.ts';
import { MESSAGE_KEYS } from './messageKeys.ts';
import { toSentence } from './toSentence.ts';

const MAX_DEPTH = 5;
const MAX_LISTED = 3;

const isExact = (sentence: string | undefined): boolean => sentence !== undefined && !isVague(sentence);

/** Several messages as one text. One that has no full stop of its own is followed by a semicolon. */
export const joinSentences = (sentences: string[]): string =>
  sentences.reduce((text, next) => (/[.!?]$/.test(text) ? `${text} ${next}` : `${text}; ${next}`));

function listOf(sentences: string[]): string | undefined {
  const distinct = [...new Set(sentences)];
  if (distinct.length === 0) return undefined;
  const listed = joinSentences(distinct.slice(0, MAX_LISTED));
  return distinct.length > MAX_LISTED ? `${listed} (+${distinct.length - MAX_LISTED})` : listed;
}

function messageKeysOf(record: Record<string, unknown>, depth: number): string[] {
  // OData's message is `{ lang, value }`. Anywhere else, `value` is likely to be what the person typed.
  if (hasAnyOf(record, ['lang']) && Object.keys(record).length === 2) return [...MESSAGE_KEYS, 'value'];
  // Beside GraphQL's `errors`, `data` is the part of the query that worked. In a field's error it is the input.
  const isPartialResult = Array.isArray(record.errors) && record.errors.length > 0;
  const isFieldError = depth > 0 && fieldNamedBy(record) !== '';
  return isPartialResult || isFieldError ? MESSAGE_KEYS.filter((key) => key !== 'data') : MESSAGE_KEYS;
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
  const found = valuesAt(value, messageKeysOf(value, depth)).flatMap((each) => search(each, depth + 1) ?? []);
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
