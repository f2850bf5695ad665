import { tagOf } from '../../../base/values/inspect.ts';
import { typedChoice } from '../fields/choices.ts';
import type { Field, Fields } from '../fields/fieldsOf.ts';
import { matchRows } from './matchRows.ts';
import { buildTree, childOf, hasToJson, isBlank, isTree, keysOf, pathTo, type Tree } from './tree.ts';

/** Whether a field's value differs from the original only as an input makes it: 5 as "5", null as "", and back. */
function looksTheSame(value: unknown, original: unknown): boolean {
  if (value === '' || value === null) return original === '' || original === null;
  if (typeof value === 'string')
    return original !== undefined && typeof original !== 'object' && value === String(original);
  return typeof original === 'string' && original.trim() !== '' && value === Number(original);
}

const ISO_DATE = /^\d{4}-\d\d-\d\dT/;

/** Whether a date is the moment that was loaded, which the server may have written in another way. */
function isSameMoment(json: unknown, original: unknown): boolean {
  if (typeof json !== 'string' || typeof original !== 'string') return false;
  return ISO_DATE.test(json) && Date.parse(json) === Date.parse(original);
}

/** A form's values as the server is to get them, with each unchanged one exactly as it is in `loaded`. Files stay files. */
export function toJsonValues(values: Tree, loaded: Tree, fields: Fields): Tree {
  function convertTree(tree: Tree, original: unknown, path: string, field: Field | undefined): unknown {
    // react-hook-form cannot hold this one key.
    const keptAside: string[] = keysOf(original).filter((key) => key === '__proto__');
    const converted = buildTree([...keysOf(tree), ...keptAside], (key) => {
      const source = keptAside.includes(key) ? original : tree;
      return convert(childOf(source, key), childOf(original, key), pathTo(path, key), field);
    });
    // Registering "address.city" makes an object of an address that was null.
    const isBlankField = (key: string): boolean =>
      fields.hasAtOrUnder(pathTo(path, key)) && isBlank(tree[key]);
    const isStillNull = original === null && keysOf(tree).length > 0 && keysOf(tree).every(isBlankField);
    return isStillNull ? null : converted;
  }

  function convertList(
    rows: unknown[],
    original: unknown,
    path: string,
    field: Field | undefined,
  ): unknown[] {
    const originals: unknown[] = Array.isArray(original) ? original : [];
    // A row may have moved since it was loaded.
    return matchRows(rows, originals).map((from, index) =>
      convert(rows[index], from === undefined ? undefined : originals[from], pathTo(path, index), field),
    );
  }

  function convertLeaf(value: unknown, original: unknown, field: Field | undefined): unknown {
    // JSON would drop a value that was cleared, and the server would keep the old one.
    if (value === undefined) return field?.isDisabled || original === undefined ? original : null;
    if (hasToJson(value)) {
      const json = value.toJSON();
      return isSameMoment(json, original) ? original : json;
    }
    if (!field) return value;
    const json = Number.isNaN(value) ? null : value;
    return looksTheSame(json, original) ? original : typedChoice(json, field, loaded);
  }

  /** `outerField` is the field that holds a whole list or object of which this value is a part. */
  function convert(value: unknown, original: unknown, path: string, outerField: Field | undefined): unknown {
    const field = fields.get(path) ?? outerField;
    if (tagOf(value) === 'FileList') return (value as FileList).length > 0 ? value : original;
    if (Array.isArray(value) || value instanceof Set) return convertList([...value], original, path, field);
    return isTree(value) ? convertTree(value, original, path, field) : convertLeaf(value, original, field);
  }

  return convertTree(values, loaded, '', undefined) as Tree;
}
