import type { Rows } from './rows.ts';

/** A row, and its index in the render that has it. */
export interface RowPlace {
  key: string;
  index: number;
}

/** How the rows of one render differ from those of the last. */
export interface Difference {
  previous: Rows;
  next: Rows;
  removed: RowPlace[];
  added: RowPlace[];
}

function missingFrom(other: Rows, rows: Rows): RowPlace[] {
  const missing: RowPlace[] = [];
  [...rows.keys()].forEach((key, index) => {
    if (!other.has(key)) missing.push({ key, index });
  });
  return missing;
}

/** The difference, or undefined if both draw the same rows in the same order, whatever is inside them. */
export function compareRows(previous: Rows, next: Rows): Difference | undefined {
  const nextKeys = [...next.keys()];
  const isSame =
    previous.size === next.size && [...previous.keys()].every((key, index) => key === nextKeys[index]);
  if (isSame) return undefined;
  return { previous, next, removed: missingFrom(next, previous), added: missingFrom(previous, next) };
}

/** Whether rows arrive only at the end, in place of a few that went, as when a row is deleted from a full page. */
export function isRefill({ next, removed, added }: Difference): boolean {
  const stayingCount = next.size - added.length;
  const areFewRemoved = removed.length === 1 || removed.length < stayingCount;
  return stayingCount > 0 && areFewRemoved && added.every(({ index }) => index >= stayingCount);
}
