import { isRecord } from '../values/inspect.ts';
import { valuesAt } from './keys.ts';

/** Keys under which one error names its field. */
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
/** What a JSON pointer or a JSONPath begins with. */
const ROOTS = ['', '#', '$'];
/** FastAPI first says which part of the request held the field. */
const REQUEST_PARTS = ['body', 'query', 'path', 'header'];

const isKey = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** A field's dotted path, from a list of keys, a JSON pointer or `a[0].b`. */
export function toPath(place: unknown): string {
  if (Array.isArray(place)) {
    const keys = REQUEST_PARTS.includes(place[0]) ? place.slice(1) : place;
    return keys.filter(isKey).join('.');
  }
  if (!isKey(place)) return '';
  const keys = String(place).split(/[/.[\]]/);
  const path = keys.filter((key) => !ROOTS.includes(key)).join('.');
  // JSON:API keeps the fields in an envelope.
  return path.replace(/^data\.attributes\./, '');
}

function placeIn(error: Record<string, unknown>): unknown {
  const [source] = valuesAt(error, ['source']);
  if (isRecord(source)) return valuesAt(source, ['pointer', 'parameter'])[0];
  // A GraphQL error's `path` names a query's field, not a form's.
  if ('locations' in error || 'extensions' in error) return valuesAt(error, FIELD_KEYS)[0];
  // In problem+json an invalid parameter has a `name` and a `reason`. Elsewhere `name` is the kind of error.
  const otherKeys = 'reason' in error ? ['path', 'name'] : ['path'];
  return valuesAt(error, [...FIELD_KEYS, ...otherKeys])[0];
}

/** The dotted path of the field that one error in a list is about, or ''. */
export const fieldNamedBy = (error: Record<string, unknown>): string => toPath(placeIn(error));
