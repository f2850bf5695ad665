import { childOf, isEqual, keysOf } from './tree.ts';

const ID_KEYS = ['id', '_id', 'uuid'];

function idOf(row: unknown): unknown {
  const id = ID_KEYS.map((key) => childOf(row, key)).find((each) => each != null && each !== '');
  // An input gives a number back as text.
  return typeof id === 'number' ? String(id) : id;
}

function sharesMostFields(row: unknown, original: unknown): boolean {
  const keys = keysOf(row, original);
  const shared = keys.filter((key) => isEqual(childOf(row, key), childOf(original, key)));
  return shared.length > 0 && shared.length >= keys.length / 2;
}

/** Follows the rows of a list through edits and moves. For each row it gives its index among the originals, if it has one. */
export function matchRows(rows: unknown[], originals: unknown[]): (number | undefined)[] {
  const [ids, originalIds] = [rows.map(idOf), originals.map(idOf)];
  // This runs at each keystroke, so the rows that are as they were are settled without a search.
  const matches = rows.map((row, index) =>
    index < originals.length && isEqual(row, originals[index]) ? index : undefined,
  );
  const unmatched = new Set([...originals.keys()].filter((from) => matches[from] === undefined));

  function match(isSameRow: (index: number, from: number) => boolean): void {
    for (const index of rows.keys()) {
      if (matches[index] !== undefined) continue;
      // Two rows with different ids are different rows, however alike they are.
      const mayBe = (from: number): boolean =>
        ids[index] === undefined || originalIds[from] === undefined || isEqual(ids[index], originalIds[from]);
      for (const from of unmatched) {
        if (!isSameRow(index, from) || !mayBe(from)) continue;
        unmatched.delete(from);
        matches[index] = from;
        break;
      }
    }
  }

  // From the surest sign to the weakest.
  if (ids.some((id) => id !== undefined))
    match((index, from) => ids[index] !== undefined && ids[index] === originalIds[from]);
  match((index, from) => isEqual(rows[index], originals[from]));
  if (rows.length !== originals.length)
    match((index, from) => sharesMostFields(rows[index], originals[from]));
  match((index, from) => index === from);
  return matches;
}
