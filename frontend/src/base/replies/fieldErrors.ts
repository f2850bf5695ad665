import { bareMessagesIn } from '../errors/bareMessagesIn.ts';
import type { FieldError } from '../errors/describeFieldError.ts';
import { isRecord } from '../values/inspect.ts';
import { fieldNamedBy, toPath } from './fieldPath.ts';
import { holdsInput } from './holdsInput.ts';
import { foldName, hasAnyOf, valuesAt } from './keys.ts';
import { MESSAGE_KEYS } from './messageKeys.ts';
import { toSentence } from './toSentence.ts';

const MAX_DEPTH = 6;
const MAX_WRAPPERS = 2;

/** Keys under which a body lists its errors. */
const LISTS = [
  'errors',
  'fielderrors',
  'formerrors',
  'validationerrors',
  'violations',
  'fieldviolations',
  'invalidparams',
  'modelstate',
  'issues',
  'detail',
  'details',
];
/** Keys under which a body may hold another object that has such a list. */
const WRAPPERS = ['error', 'data', 'message', 'messages'];
/** Keys for the words of one error. */
const TEXT_KEYS = ['message', 'msg', 'defaultmessage', 'errormessage', 'detail', 'description', 'reason'];
/** Keys for the words of an error that has none of the above. */
const OTHER_TEXT_KEYS = ['messages', 'errors', 'error', 'title'];
/** Keys that stand among the fields, for the messages that belong to none. */
const WHOLE_FORM_KEYS = ['base', 'nonfielderrors', 'all', 'errors', 'formerrors', 'general', '$', ''];
/** Keys that are taken for a field when a body is only `{ error: ['…'] }`. */
const NOT_FIELDS = ['error', 'errors', 'messages'];

/** Where a value stands in a list of errors. */
interface Place {
  /** The field that the keys above it name, or ''. */
  field: string;
  depth: number;
  isListItem?: boolean;
}

const TOP: Place = { field: '', depth: 0 };

function childField(field: string, key: string): string {
  if (WHOLE_FORM_KEYS.includes(foldName(key))) return field;
  return field ? `${field}.${key}` : key;
}

const isNested = (value: unknown): boolean => typeof value === 'object';

function collectFromList(items: unknown[], { field, depth }: Place): FieldError[] {
  return items.flatMap((item, index) => {
    // Errors for the rows of a nested list come one object to a row.
    const isRow = field !== '' && isRecord(item) && Object.values(item).every(isNested);
    return collect(item, { field: isRow ? `${field}.${index}` : field, depth, isListItem: true });
  });
}

/** The words of one error. Nothing else in it is read, since validators repeat what was typed, passwords included. */
function collectFromError(error: Record<string, unknown>, { field: outerField, depth }: Place): FieldError[] {
  const field = outerField || fieldNamedBy(error);
  const text = valuesAt(error, TEXT_KEYS).find((each) => typeof each === 'string');
  if (text) return collect(text, { field, depth });

  // class-validator has a message for each broken rule, and the errors of a nested object as `children`.
  const constraints = isRecord(error.constraints) ? Object.values(error.constraints) : [];
  const texts = [...valuesAt(error, [...TEXT_KEYS, ...OTHER_TEXT_KEYS]).flat(), ...constraints];
  const inChildren = Array.isArray(error.children) ? collect(error.children, { field: '', depth }) : [];
  return [
    ...texts.flatMap((each) => collect(each, { field, depth, isListItem: true })),
    ...inChildren.map((child) => ({ ...child, field: childField(field, child.field) })),
  ];
}

function collectFromRecord(
  record: Record<string, unknown>,
  { field, depth, isListItem }: Place,
): FieldError[] {
  // Outside a list or a field, `message` and `description` are likelier to be fields than one error's words.
  const mayBeOneError = isListItem || field !== '';
  const hasText = valuesAt(record, TEXT_KEYS).some((each) => typeof each === 'string' && each !== '');
  const namesItsField = isListItem && field === '' && !isMessageList(record) && fieldNamedBy(record) !== '';
  if ((mayBeOneError && hasText) || namesItsField || holdsInput(record)) {
    return collectFromError(record, { field, depth });
  }

  const [byField] = valuesAt(record, ['fielderrors', 'fieldviolations']);
  if (byField) return collect([byField, ...valuesAt(record, ['formerrors'])], { field, depth });

  const isErrorWithoutWords =
    isListItem &&
    !Object.values(record).some(isNested) &&
    hasAnyOf(record, ['code', 'status', 'title', 'type']);
  if (isErrorWithoutWords) return [];

  return Object.entries(record).flatMap(([key, each]) =>
    collect(each, { field: childField(field, toPath(key)), depth }),
  );
}

/** Every message in a list of errors, or in an object of them by field. */
function collect(value: unknown, place: Place): FieldError[] {
  if (place.depth > MAX_DEPTH) return [];
  const inside = { ...place, depth: place.depth + 1 };
  if (Array.isArray(value)) return collectFromList(value, inside);
  if (isRecord(value)) return collectFromRecord(value, inside);
  const message = toSentence(value);
  return message ? [{ field: place.field, message }] : [];
}

/** Whether a value holds nothing but lists of text, as `{ name: ['is blank'] }` does. */
function isMessageList(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string' || isMessageList(item));
  return isRecord(value) && Object.values(value).every(isMessageList);
}

/** A whole body, or one row of it, if it is messages by field with nothing around them. */
function asFields(value: unknown): object | undefined {
  if (!isRecord(value)) return undefined;
  if (isMessageList(value)) return value;
  const hasOwnMessage = valuesAt(value, [...MESSAGE_KEYS, 'statustext', 'cause']).some(
    (each) => typeof each === 'string' || isNested(each),
  );
  return hasOwnMessage ? undefined : bareMessagesIn(value);
}

const namesAField = (errors: FieldError[]): boolean => errors.some(({ field }) => field !== '');

function listsIn(body: Record<string, unknown>): unknown[] {
  // A `details` object is free-form, unless it has the shape of messages by field.
  const freeForm = valuesAt(body, ['detail', 'details']).filter(
    (value) => isRecord(value) && !isMessageList(value),
  );
  return valuesAt(body, LISTS).filter((value) => isNested(value) && !freeForm.includes(value));
}

function search(body: unknown, wrappers: number): FieldError[] {
  if (Array.isArray(body)) {
    // Django REST framework answers a list of records with a row of errors for each.
    const rows = body.map((row) => asFields(row ?? {}));
    if (rows.every(Boolean)) return rows.flatMap((row) => collect(row, TOP));
    return body.some((item) => isRecord(item) && fieldNamedBy(item)) ? collect(body, TOP) : [];
  }
  if (!isRecord(body) || wrappers > MAX_WRAPPERS) return [];
  const listed = listsIn(body).flatMap((list) => collect(list, TOP));
  if (namesAField(listed)) return listed;

  // Beside GraphQL's `errors`, `data` is the part of the query that worked.
  const inner = valuesAt(body, WRAPPERS).filter((value) => listed.length === 0 || value !== body.data);
  const wrapped = inner.filter(isRecord).flatMap((value) => search(value, wrappers + 1));
  if (wrapped.length > 0) return wrapped;
  // Django REST framework and Rails put the fields at the top. Inside a wrapper, bare text may be the record itself.
  const fields = wrappers === 0 || isMessageList(body) ? asFields(body) : undefined;
  return listed.length === 0 && fields ? collect(fields, TOP) : listed;
}

/** The messages by field in a reply, in the shapes that the common frameworks send. Empty if it names no field. */
export function findFieldErrors(body: unknown): FieldError[] {
  const errors = search(body, 0).map(({ field, message }) => ({
    field: NOT_FIELDS.includes(field.toLowerCase()) ? '' : field,
    message,
  }));
  return namesAField(errors) ? errors : [];
}
