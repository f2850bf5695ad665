import type { Row, Rows } from './rows.ts';

/**
 * The rows to draw: the next ones, and each removed row that `hasExit` picks, after the row that it followed.
 *
 * When new rows arrive, no removed row stays. Old and new together would make the list taller than it was or will be,
 * and push away whatever is below it.
 */
export function withLeavingRows(
  previous: Row[],
  next: Rows,
  hasExit: (row: Row, index: number) => boolean,
): Row[] {
  const nextRows = [...next.values()];
  const keptCount = previous.filter(({ key }) => next.has(key)).length;
  const hasArrivals = keptCount < next.size;
  const hasRemovals = keptCount < previous.length;
  if (hasArrivals || !hasRemovals) return nextRows;

  const leavingFirst: Row[] = [];
  const leavingAfter = new Map<string, Row[]>();
  let group = leavingFirst;
  previous.forEach((row, index) => {
    if (next.has(row.key)) {
      group = [];
      leavingAfter.set(row.key, group);
    } else if (hasExit(row, index)) {
      group.push({ ...row, isLeaving: true });
    }
  });
  return [...leavingFirst, ...nextRows.flatMap((row) => [row, ...(leavingAfter.get(row.key) ?? [])])];
}
