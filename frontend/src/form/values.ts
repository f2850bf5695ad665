import { tagOf } from '../errors/inspect.ts';

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => tagOf(value) === 'Object';
const keysOf = (...trees: unknown[]): string[] => [
  ...new Set(trees.flatMap((tree) => Object.keys(Object(tree)))),
];
const at = (tree: unknown, key: string): unknown => (Object(tree) as Tree)[key];
const isBlank = (value: unknown): boolean =>
  value == null || value === '' || value === false || Number.isNaN(value) || (value as FileList).length === 0;

/** Whether two values are the same to a person. An input holds 5 as "5", and a missing value as "" or false. */
export function isSame(a: unknown, b: unknown): boolean {
  if (isBlank(a) && isBlank(b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (isTree(a) || isTree(b)) return keysOf(a, b).every((key) => isSame(at(a, key), at(b, key)));
  if (a instanceof Date || b instanceof Date) return +new Date(a as Date) === +new Date(b as Date);
  return a === b || (typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b));
}

/** A copy that later typing cannot change. */
export function snapshot<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(snapshot) as Value;
  return isTree(value)
    ? (Object.fromEntries(Object.entries(value).map(([key, each]) => [key, snapshot(each)])) as Value)
    : value;
}

/** The server's changes since `base`, as paths and values, leaving out whatever the person has changed too. */
export function changesToAdopt(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  path: string = '',
): [path: string, value: unknown][] {
  if (isTree(theirs) && isTree(mine)) {
    return keysOf(theirs, base).flatMap((key) =>
      changesToAdopt(at(base, key), mine[key], theirs[key], path ? `${path}.${key}` : key),
    );
  }
  return isSame(mine, base) && !isSame(mine, theirs) ? [[path, theirs]] : [];
}

/** What the server now holds after a save: its reply if that is the record, else what was sent. */
export function savedValues<Values extends Tree>(sent: Values, reply: unknown): Values {
  const keys = Object.keys(sent);
  // `{ message: "Saved" }` is not the record of a form whose one field is `message`.
  const isRecord =
    isTree(reply) &&
    keys.every((key) => key in reply) &&
    keys.some((key) => !/^(message|notice|status)$/.test(key));
  return isRecord ? (Object.fromEntries(keys.map((key) => [key, reply[key]])) as Values) : sent;
}

/** The values, with those that `defaults` has and they lack. */
export function withDefaults<Value>(values: Value, defaults: unknown): Value {
  if (!isTree(values) || !isTree(defaults)) return (values ?? defaults) as Value;
  return Object.fromEntries(
    keysOf(values, defaults).map((key) => [key, withDefaults(values[key], defaults[key])]),
  ) as Value;
}

/** The values, with each unchanged one as the server sent it. Tabbing through an input turns 5 into "5" and null into "". */
export function withOriginalTypes<Value>(values: Value, original: unknown): Value {
  if (original !== undefined && !isTree(values) && isSame(values, original)) return original as Value;
  if (!isTree(values)) return values;
  return Object.fromEntries(
    keysOf(values).map((key) => [key, withOriginalTypes(values[key], at(original, key))]),
  ) as Value;
}

/** The values that `known` has nothing for. */
export function missingFrom(known: unknown, values: unknown): unknown {
  if (!isTree(values)) return known == null ? values : undefined;
  return Object.fromEntries(keysOf(values).map((key) => [key, missingFrom(at(known, key), values[key])]));
}
