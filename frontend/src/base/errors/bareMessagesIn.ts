import { isRecord } from '../values/inspect.ts';

const MAX_DEPTH = 6;
/** Several words, or a full stop, or a script that is written without spaces. A name or a code has none of these. */
const SENTENCE = /\p{L}\S*\s+\S*\p{L}|\p{L}[.!?]$|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
/** Text under such a key is likely to be what the person typed. */
const INPUT_KEY = /value$|^(?:input|received)$/i;
/** What an app's exception handler adds beside the fields. */
const NOTE_KEY = /^(?:(?:error_?)?code|timestamp|(?:request|trace|correlation)_?id)$/i;

function holdsOnlyMessages(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return SENTENCE.test(value);
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(value)) return value.every((item) => holdsOnlyMessages(item, depth + 1));
  if (!isRecord(value)) return typeof value !== 'function';
  return Object.entries(value).every(([key, each]) => {
    const mayBeInput = INPUT_KEY.test(key) && !Array.isArray(each);
    return !mayBeInput && holdsOnlyMessages(each, depth + 1);
  });
}

/**
 * The messages by field in a body whose every text reads as a sentence, as in `{ email: 'That address is in use.' }`.
 * Django REST framework sends a view's own errors like that, with no list around them.
 */
export function bareMessagesIn(body: object): object | undefined {
  const isField = ([key, value]: [string, unknown]): boolean => Array.isArray(value) || !NOTE_KEY.test(key);
  const fields = Object.fromEntries(Object.entries(body).filter(isField));
  return holdsOnlyMessages(fields) ? fields : undefined;
}
