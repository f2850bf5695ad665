import { tagOf } from '../../../base/values/inspect.ts';
import { isObject } from '../../../base/values/isObject.ts';

/** An object of values by key. */
export type Tree = Record<string, unknown>;

/** Whether a value, such as a `Date` or a dayjs object, says for itself how it is written as JSON. */
export const hasToJson = (value: unknown): value is { toJSON: () => unknown } =>
  isObject(value) && 'toJSON' in value && typeof value.toJSON === 'function';

/** Whether a value is an object to look inside. A date or a file is one value. */
export const isTree = (value: unknown): value is Tree => tagOf(value) === 'Object' && !hasToJson(value);

/** What a tree or a list holds under a key of its own. */
export function childOf(parent: unknown, key: string | number): unknown {
  const isParent = isTree(parent) || Array.isArray(parent);
  return isParent && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
}

/** Every key of these trees, once. */
export const keysOf = (...trees: unknown[]): string[] => [
  ...new Set(trees.filter(isTree).flatMap(Object.keys)),
];

/** A tree with these keys, leaving out any for which there is no value. */
export function buildTree(keys: string[], valueFor: (key: string) => unknown): Tree {
  const entries = keys.map((key) => [key, valueFor(key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The dotted path of a child, as react-hook-form names fields. */
export const pathTo = (parentPath: string, key: string | number): string =>
  parentPath ? `${parentPath}.${key}` : String(key);

/** Whether a value is what an input holds when nothing has been put in it. */
export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (isTree(value)) return Object.values(value).every(isBlank);
  return value == null || value === '' || value === false || Number.isNaN(value);
}

/** Whether a value is still the original. A field for which there was no value is unchanged while it is blank. */
export function isUnchanged(value: unknown, original: unknown): boolean {
  if (original === undefined) return isBlank(value);
  if (Array.isArray(value) && Array.isArray(original)) {
    return (
      value.length === original.length && value.every((item, index) => isUnchanged(item, original[index]))
    );
  }
  if (isTree(value) && isTree(original)) {
    return keysOf(value, original).every((key) => isUnchanged(childOf(value, key), childOf(original, key)));
  }
  return value === original;
}

/** Whether two values are the same all the way down. */
export const isEqual = (one: unknown, other: unknown): boolean =>
  isUnchanged(one, other) && isUnchanged(other, one);
