import type { UseFormReturn } from 'react-hook-form';
import { matchRows } from '../values/matchRows.ts';
import { childOf, isEqual, isTree, keysOf, type Tree } from '../values/tree.ts';
import { fieldsOf, isFieldArray, writeQuietly } from './fieldsOf.ts';

/** One value to put into a form. */
export interface Change {
  keys: string[];
  before: unknown;
  after: unknown;
}

/** `setValue` takes a dotted path, in which these keys cannot be written. */
const isUnnameable = (key: string): boolean => /^$|[.[\]'"|]|^(?:__proto__|constructor|prototype)$/.test(key);

/** Gives a form new values, and touches as few inputs as it can. It returns the changes that it made. */
export function showValues(form: UseFormReturn, current: Tree, next: Tree): Change[] {
  const fields = fieldsOf(form);

  function changesInList(before: unknown[], after: unknown[], keys: string[]): Change[] {
    const wholeList = [{ keys, before, after }];
    const keepsItsRows =
      before.length === after.length && matchRows(after, before).every((from, to) => from === to);
    if (!keepsItsRows) return wholeList;
    const inRows = after.flatMap((row, index) => changesIn(before[index], row, [...keys, String(index)]));
    const isShownByInput = (change: Change): boolean => fields.hasAtOrUnder(change.keys.join('.'));
    // `useFieldArray` renews its `fields` only when the whole list is set, and then it draws every row again.
    if (isFieldArray(form, keys.join('.'))) return inRows.every(isShownByInput) ? inRows : wholeList;
    return fields.get(keys.join('.')) ? wholeList : inRows;
  }

  function changesIn(before: unknown, after: unknown, keys: string[]): Change[] {
    if (isEqual(before, after)) return [];
    if (Array.isArray(before) && Array.isArray(after)) return changesInList(before, after, keys);
    const isOneValue = !isTree(before) || !isTree(after) || fields.get(keys.join('.'));
    if (isOneValue) return [{ keys, before, after }];
    return keysOf(before, after).flatMap((key) =>
      changesIn(childOf(before, key), childOf(after, key), [...keys, key]),
    );
  }

  const changes = changesIn(current, next, []);
  for (const { keys, after } of changes) {
    if (keys.some(isUnnameable)) {
      writeQuietly(form, keys, after);
      continue;
    }
    const path = keys.join('.');
    // `setValue` leaves the inputs under an object as they were when the object goes.
    const emptied = after == null && !isFieldArray(form, path) ? fields.all : [];
    for (const { name } of emptied) {
      if (name.startsWith(`${path}.`)) form.setValue(name, null);
    }
    form.setValue(path, after);
  }
  return changes;
}
