/** react-hook-form has no public list of its fields. This file holds all that is read or written behind its back. */
import type { Field as RegisteredField, UseFormReturn } from 'react-hook-form';
import { isObject } from '../../../base/values/isObject.ts';
import { childOf, isTree } from '../values/tree.ts';

/** A field that `register` or a `Controller` has made. */
export interface Field {
  name: string;
  /** The elements that were given to `register`. A `Controller` has none. */
  elements: HTMLElement[];
  isDisabled: boolean;
  isMounted: boolean;
}

/** A form's fields, in the order in which they were first drawn. */
export interface Fields {
  all: Field[];
  get: (path: string) => Field | undefined;
  hasAtOrUnder: (path: string) => boolean;
}

const isElement = (ref: unknown): ref is HTMLElement => isObject(ref) && 'tagName' in ref;

function collect(node: unknown): Field[] {
  if (!isTree(node) && !Array.isArray(node)) return [];
  return Object.entries(node).flatMap(([key, child]) => {
    if (key !== '_f') return collect(child);
    const { name, ref, refs = [ref], disabled = false, mount = true } = child as RegisteredField['_f'];
    return { name, elements: (refs as unknown[]).filter(isElement), isDisabled: disabled, isMounted: mount };
  });
}

/** The fields that a form has now, and those that it had once. */
export function fieldsOf({ control }: UseFormReturn): Fields {
  const order = new Map([...control._names.mount].map((name, index) => [name, index]));
  const all = collect(control._fields).sort(
    (one, other) => (order.get(one.name) ?? order.size) - (order.get(other.name) ?? order.size),
  );
  const byName = new Map(all.map((field) => [field.name, field]));
  return {
    all,
    get: (path) => byName.get(path),
    hasAtOrUnder: (path) => byName.has(path) || all.some(({ name }) => name.startsWith(`${path}.`)),
  };
}

/** Whether `useFieldArray` draws the list at this path. */
export const isFieldArray = ({ control }: UseFormReturn, path: string): boolean =>
  control._names.array.has(path);

/** Changes or removes a value, and tells neither its input nor anything that watches it. */
export function writeQuietly({ control }: UseFormReturn, keys: string[], value: unknown): void {
  const parent = keys.slice(0, -1).reduce<unknown>(childOf, control._formValues);
  const key = keys.at(-1);
  if (key === undefined || key === '__proto__' || !(isTree(parent) || Array.isArray(parent))) return;
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else Reflect.set(parent, key, value);
}
