import { foldName, isRecord, valuesAt } from './keys.ts';
import { toSentence } from './toSentence.ts';

/** A message about one field; `field` is a dotted path, or empty for the whole form. */
export interface FieldError {
  field: string;
  message: string;
}

const MAX_DEPTH = 6;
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
const WRAPPERS = ['error', 'data', 'message', 'messages'];
const FIELD_KEYS = [
  'field',
  'loc',
  'propertypath',
  'property',
  'param',
  'instancepath',
  'pointer',
  'attr',
  'attribute',
];
const TEXT_KEYS = ['message', 'msg', 'defaultmessage', 'errormessage', 'detail', 'description', 'reason'];
const WHOLE_FORM = /^(?:base|nonfielderrors|all|errors|formerrors|general|\$|)$/;

/** Dotted, from a list, a JSON pointer or `a[0].b`, and without the part that only says where in the request it was. */
function toPath(place: unknown): string {
  const parts = Array.isArray(place)
    ? place.map(String)
    : String(place)
        .split(/[/.[\]]/)
        .filter((part) => !/^[#$]?$/.test(part));
  const path = parts.join('.');
  return Array.isArray(place)
    ? path.replace(/^(?:body|query|path|header)(?:\.|$)/, '')
    : path.replace(/^data\.attributes\./, '');
}

function placeOf(item: Record<string, unknown>): unknown {
  const [source] = valuesAt(item, ['source']);
  if (isRecord(source)) return valuesAt(source, ['pointer', 'parameter'])[0];
  // A GraphQL error's path names a query field, not a form's.
  const isGraphQl = 'locations' in item || 'extensions' in item;
  return valuesAt(
    item,
    isGraphQl ? FIELD_KEYS : [...FIELD_KEYS, 'path', ...('reason' in item ? ['name'] : [])],
  )[0];
}

function collect(value: unknown, path: string, depth: number, inList?: boolean): FieldError[] {
  if (depth > MAX_DEPTH) return [];
  const within = (key: string): string =>
    WHOLE_FORM.test(foldName(key)) ? path : path ? `${path}.${key}` : key;

  if (Array.isArray(value)) {
    return value.flatMap((item, index) => {
      // Errors for the rows of a nested list come one object to a row.
      const isRow = path && isRecord(item) && Object.values(item).every((each) => typeof each === 'object');
      return collect(item, isRow ? within(`${index}`) : path, depth + 1, true);
    });
  }
  if (!isRecord(value)) {
    const message = toSentence(value);
    return message ? [{ field: path, message }] : [];
  }

  // Outside a list or a field, `message` and `description` are likelier to be fields than one error's text.
  const text =
    inList || path ? valuesAt(value, TEXT_KEYS).find((each) => typeof each === 'string') : undefined;
  if (text) return collect(text, path || toPath(placeOf(value) ?? ''), depth + 1);
  const [nested] = valuesAt(value, ['fielderrors', 'fieldviolations']);
  if (nested) return collect([nested, ...valuesAt(value, ['formerrors'])], path, depth + 1);
  if (
    inList &&
    Object.values(value).every((each) => typeof each !== 'object') &&
    valuesAt(value, ['code', 'status', 'title', 'type']).length
  )
    return [];
  return Object.entries(value).flatMap(([key, each]) => collect(each, within(toPath(key)), depth + 1));
}

const isMessageList = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every((item) => typeof item === 'string' || isMessageList(item))
    : isRecord(value) && Object.values(value).every(isMessageList);

function search(body: unknown, depth: number): FieldError[] {
  if (Array.isArray(body))
    return body.some((item) => isRecord(item) && placeOf(item)) ? collect(body, '', 0) : [];
  if (!isRecord(body) || depth > 2) return [];
  // A `details` object is free-form, unless it has the shape of messages by field.
  const isFreeForm = (value: unknown): boolean =>
    isRecord(value) && !isMessageList(value) && valuesAt(body, ['detail', 'details']).includes(value);
  const listed = valuesAt(body, LISTS).flatMap((value) =>
    typeof value === 'object' && !isFreeForm(value) ? collect(value, '', 0) : [],
  );
  if (listed.some(({ field }) => field)) return listed;
  const wrapped = valuesAt(body, WRAPPERS).flatMap((value) =>
    isRecord(value) ? search(value, depth + 1) : [],
  );
  // Django REST framework and Rails put the fields at the top.
  return wrapped.length ? wrapped : !listed.length && isMessageList(body) ? collect(body, '', 0) : listed;
}

/** The messages by field in a reply, in the shapes that the common frameworks send. Empty if it names no field. */
export function findFieldErrors(body: unknown): FieldError[] {
  const errors = search(body, 0).map(({ field, message }) => ({
    message,
    field: /^(?:errors?|messages)$/i.test(field) ? '' : field,
  }));
  return errors.some(({ field }) => field) ? errors : [];
}

/** A field's message as a sentence that stands alone. */
export function describeFieldError({ field, message }: FieldError): string {
  const name = field.split('.').at(-1)!;
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[^\p{L}\d]+/gu, '[ _-]?');
  const namesIt = new RegExp(`(?<![\\p{L}\\d])${words}(?![\\p{L}\\d])`, 'iu').test(message);
  if (!field || namesIt) return message;
  // Rails and Ecto send the rest of a sentence that begins with the field.
  return /^(?:is|are|can(?:not|['’]t)?|must|has|have|does|should|may|was)\b/.test(message)
    ? `${field} ${message}`
    : `${field}: ${message}`;
}
