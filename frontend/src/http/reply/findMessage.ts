import { describeFieldError, findFieldErrors } from './fieldErrors.ts';
import { isRecord, valuesAt } from './keys.ts';
import { toSentence } from './toSentence.ts';

const MAX_DEPTH = 5;
const MAX_LISTED = 3;

/** Where a message can be, best first: keys meant for a person, then the usual ones, then titles and envelopes. */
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

/** Says only that something is wrong, so anything more exact beats it. */
const VAGUE =
  /validation (?:failed|errors?)|(?:given|input) data (?:was|is) invalid|^(?:the request is invalid|invalid (?:input|request|data|parameters)|an error (?:has )?occurred)\.?$/i;

function listOf(sentences: string[]): string | undefined {
  const distinct = [...new Set(sentences)];
  const shown = distinct
    .slice(0, MAX_LISTED)
    .reduce((text, next) => text + (/[.!?]$/.test(text) ? ' ' : '; ') + next, '')
    .slice(2);
  return shown + (distinct.length > MAX_LISTED ? ` (+${distinct.length - MAX_LISTED})` : '') || undefined;
}

function search(value: unknown, depth: number): string | undefined {
  if (depth > MAX_DEPTH) return;
  if (Array.isArray(value)) return listOf(value.flatMap((item) => search(item, depth + 1) ?? []));
  if (!isRecord(value)) return toSentence(value);
  const found = valuesAt(value, MESSAGE_KEYS).flatMap((each) => search(each, depth + 1) ?? []);
  return found.find((sentence) => !VAGUE.test(sentence)) ?? found[0];
}

/** The sentence meant for a person in a reply's parsed body, if it has one. */
export function findMessage(body: unknown): string | undefined {
  const fieldErrors = findFieldErrors(body);
  if (!fieldErrors.length) return search(body, 0);
  // A summary that the server wrote beats our own list, if it says something.
  const [wrapped] = isRecord(body) ? valuesAt(body, ['error']) : [];
  const summary = [body, wrapped]
    .filter(isRecord)
    .flatMap((record) => valuesAt(record, ['message', 'detail']))
    .map(toSentence)
    .find((sentence) => sentence && !VAGUE.test(sentence));
  return summary ?? listOf(fieldErrors.map(describeFieldError));
}
