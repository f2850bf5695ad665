import { hasAnyOf, valuesAt } from './keys.ts';

/** Keys under which a validator repeats the input that it turned down. */
const INPUT_KEYS = [
  'value',
  'input',
  'rejectedvalue',
  'attemptedvalue',
  'invalidvalue',
  'received',
  'context',
  'params',
];
/** Keys under which it names the broken rule, or the field. */
const NAME_KEYS = ['code', 'type', 'kind', 'rule', 'error', 'field', 'property', 'param', 'path'];
/** As in "too_short", "string.min" and "TOO_SHORT". */
const IDENTIFIER = /^(?:[a-z][\w.-]*|[A-Z\d_]+)$/;

/** Whether an object is one error with the input in it. A form's errors can have these keys too, but with sentences. */
export const holdsInput = (record: Record<string, unknown>): boolean =>
  hasAnyOf(record, INPUT_KEYS) &&
  valuesAt(record, NAME_KEYS).some((name) => typeof name === 'string' && IDENTIFIER.test(name));
