import { childOf, isEqual, keysOf } from './tree.ts';

const ID_KEYS = ['id', '_id', 'uuid'];

const idOf = (row: unknown): unknown =>
  ID_KEYS.map((key) => childOf(row, key)).find((id) => id != null && id !== '');

function sharesMostFields(row: unknown, original: unknown): boolean {
  const keys = keysOf(row, original);
  const shared = keys.filter((key) => isEqual(childOf(row, key), childOf(original, key)));
  return shared.length > 0 && shared.length >= keys.length / 2;
}

/** Follows the rows of a list through edits and moves. For each row it gives its index among the originals, if it has one. */
export function matchRows(rows: unknown[], originals: unknown[]): (number | undefined)[] {
  const [ids, originalIds] = [rows.map(idOf), originals.map(idOf)];
  const matches: (number | undefined)[] = rows.map(() => undefined);
  const unmatched = new Set(originals.keys());

  function match(isSameRow: (index: number, from: number) => boolean): void {
    for (const index of rows.keys()) {
      if (matches[index] !== undefined) continue;
      // Two rows with different ids are different rows, however alike they are.
      const mayBe = (from: number): boolean =>
        ids[index] === undefined || originalIds[from] === undefined || isEqual(ids[index], originalIds[from]);
      const found = [...unmatched].find((from) => isSameRow(index, from) && mayBe(from));
      if (found !== undefined) unmatched.delete(found);
      matches[index] = found;
    }
  }

  // From the surest sign to the weakest.
  match((index, from) => ids[index] !== undefined && ids[index] === originalIds[from]);
  match((index, from) => index === from && isEqual(rows[index], originals[from]));
  match((index, from) => isEqual(rows[index], originals[from]));
  if (rows.length !== originals.length)
    match((index, from) => sharesMostFields(rows[index], originals[from]));
  match((index, from) => index === from);
  return matches;
}
