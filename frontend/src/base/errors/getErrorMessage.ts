import { isRecord, parseJson, propertiesOf } from '../values/inspect.ts';
import { isObject } from '../values/isObject.ts';
import { bareMessagesIn } from './bareMessagesIn.ts';
import { describeFieldError } from './describeFieldError.ts';
import { isForDevelopers } from './isForDevelopers.ts';
import { isVague } from './isVague.ts';
import { ownReply } from './unwrap.ts';

/** What shows when a failure says nothing readable. */
export const FALLBACK_MESSAGE = 'Something went wrong!';

/** Where a message can be, best first. The longer list, for `readErrorMessage`, is in replies/messageKeys.ts. */
const MESSAGE_KEYS = [
  'message',
  'msg',
  'error_description',
  'error',
  'detail',
  'title',
  'reason',
  'statusText',
];
/** Where the errors behind an error can be. */
const INNER_KEYS = ['errors', 'cause'];
/** Where Rails and Django list the messages that belong to no field. */
const WHOLE_FORM_KEYS = ['base', 'non_field_errors'];
/** The limit also ends the search in a circular object. */
const MAX_DEPTH = 6;
const MAX_LIST_ITEMS = 3;
const MAX_BODY_LENGTH = 300;
const MARKUP_OR_TRACE = /^\s*<|\n\s+(?:at|File) /;

/** One entry in a list of problems: Zod's has a `code` and a `path`, FastAPI's a `loc`, and many others a `field`. */
interface Issue {
  code: unknown;
  path: unknown;
  loc: unknown;
  field: unknown;
  message: unknown;
}

/** The field that an issue is about, or ''. A GraphQL error has a `path` too, but no `code`, and it names no field. */
function fieldOf(issue: unknown): string {
  const { code, path, loc, field } = propertiesOf<Issue>(issue);
  if (code && Array.isArray(path)) return path.join('.');
  if (Array.isArray(loc)) return loc.slice(1).join('.');
  return typeof field === 'string' && !WHOLE_FORM_KEYS.includes(field) ? field : '';
}

function findInList(items: unknown[], depth: number): string | undefined {
  for (const item of items.slice(0, MAX_LIST_ITEMS)) {
    const message = findInValue(item, depth);
    if (message) return describeFieldError({ field: fieldOf(item), message });
  }
}

/** Whether an object is one issue, and not messages by field. Its other keys may hold what the person typed. */
function isOneIssue(errors: unknown): boolean {
  const { code, field, message } = propertiesOf<Issue>(errors);
  return (
    typeof message === 'string' ||
    [code, field].some((name) => typeof name === 'string' && !name.includes(' '))
  );
}

/** The first message that is about a field, as in `{ name: ['is blank'] }` or a list of issues. */
function findFieldMessage(errors: unknown, depth: number): string | undefined {
  if (Array.isArray(errors)) return fieldOf(errors[0]) ? findInList(errors, depth) : undefined;
  if (isOneIssue(errors)) return findInList([errors], depth);
  const issues = Object.entries(propertiesOf(errors)).map(([field, message]) => ({ field, message }));
  return findInList(issues, depth);
}

/** The first text in a tree of messages by field. A row's number is no part of the field's name. */
function findFirstOfFields(tree: unknown, field = ''): string | undefined {
  if (typeof tree === 'string')
    return isForDevelopers(tree) ? undefined : describeFieldError({ field, message: tree });
  for (const [key, each] of Object.entries(tree ?? {})) {
    const namesField = !/^\d+$/.test(key) && !WHOLE_FORM_KEYS.includes(key);
    const message = findFirstOfFields(each, namesField ? [field, key].filter(Boolean).join('.') : field);
    if (message) return message;
  }
}

/** Only a whole body can be bare messages by field. Deeper down, such text may be what the person typed. */
function findInWhole(value: unknown, depth: number): string | undefined {
  const message = findInValue(value, depth);
  const mayBeFields = isObject(value) && !(value instanceof Error);
  return message ?? (mayBeFields ? findFirstOfFields(bareMessagesIn(value)) : undefined);
}

function findInBody(body: unknown, depth: number): string | undefined {
  const message = findInWhole(body, depth);
  const isPageOrDump = message && (message.length > MAX_BODY_LENGTH || MARKUP_OR_TRACE.test(message));
  return isPageOrDump ? undefined : message;
}

function findUnder(keys: string[], record: Record<string, unknown>, depth: number): string | undefined {
  for (const key of keys) {
    const message = findInValue(record[key], depth);
    if (message) return message;
  }
}

function findInRecord(record: Record<string, unknown>, depth: number): string | undefined {
  const body = ownReply(record)?.body;
  const serverWords = body === record ? undefined : findInBody(body, depth);
  if (serverWords) return serverWords;
  const summary = findUnder(MESSAGE_KEYS, record, depth);
  if (summary && !isVague(summary)) return summary;
  const message =
    findFieldMessage(record.errors ?? record.issues, depth) ??
    summary ??
    findUnder(INNER_KEYS, record, depth);
  if (message) return message;
  // Django REST framework and Rails put the fields at the top.
  if (Object.values(record).every(Array.isArray)) return findFieldMessage(record, depth);
}

function findInValue(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') {
    // A client may leave the body as text, and the message of a Zod error is its issues as JSON.
    const parsed = parseJson(value);
    if (typeof parsed === 'object') return findInValue(parsed, depth);
    return value.trim() && !isForDevelopers(value) ? value : undefined;
  }
  if (depth === MAX_DEPTH) return undefined;
  if (Array.isArray(value)) return findInList(value, depth + 1);
  if (isRecord(value)) return findInRecord(value, depth + 1);
}

/** A readable sentence for any value, such as a caught error, with the server's words first. It never throws. */
export function getErrorMessage(value: unknown, fallback: string = FALLBACK_MESSAGE): string {
  try {
    return findInWhole(Number.isFinite(value) ? String(value) : value, 0) ?? fallback;
  } catch {
    // A getter or a revoked proxy threw.
    return fallback;
  }
}
