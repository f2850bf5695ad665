import { matchRows } from './matchRows.ts';
import { buildTree, childOf, isEqual, isTree, isUnchanged, keysOf } from './tree.ts';

/** One value as it was loaded, as the person has it now, and as the server has it now. */
interface Versions<Value = unknown> {
  base: Value;
  mine: Value;
  theirs: Value;
}

function mergeLists({ base, mine, theirs }: Versions<unknown[]>): unknown[] {
  const [mineFrom, theirsFrom] = [matchRows(mine, base), matchRows(theirs, base)];
  const mergeRow = (from: number): unknown =>
    merge({ base: base[from], mine: mine[mineFrom.indexOf(from)], theirs: theirs[theirsFrom.indexOf(from)] });

  // The server's list leads, unless the person has added, removed or moved a row.
  const isRearranged = mine.length !== base.length || mineFrom.some((from, index) => from !== index);
  if (!isRearranged) {
    const rows = theirsFrom.map((from, index) => (from === undefined ? theirs[index] : mergeRow(from)));
    // A row that the server has deleted stays if the person has edited it.
    mine.forEach((row, from) => {
      if (!theirsFrom.includes(from) && !isUnchanged(row, base[from])) rows.splice(from, 0, row);
    });
    return rows;
  }

  const rows = mineFrom.flatMap((from, index) => {
    if (from !== undefined && theirsFrom.includes(from)) return [mergeRow(from)];
    const isDeletedByThem = from !== undefined && isUnchanged(mine[index], base[from]);
    return isDeletedByThem ? [] : [mine[index]];
  });
  const addedByThem = theirs.filter((_, index) => theirsFrom[index] === undefined);
  return [...rows, ...addedByThem.filter((added) => !rows.some((row) => isEqual(row, added)))];
}

/** A value with both the person's changes and the server's. Where both have changed the same thing, the person wins. */
export function merge({ base, mine, theirs }: Versions): unknown {
  if (isEqual(theirs, base)) return mine;
  if (isTree(mine) && isTree(theirs)) {
    return buildTree(keysOf(mine, theirs), (key) =>
      merge({ base: childOf(base, key), mine: childOf(mine, key), theirs: childOf(theirs, key) }),
    );
  }
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs))
    return mergeLists({ base, mine, theirs });
  return isUnchanged(mine, base) ? theirs : mine;
}
