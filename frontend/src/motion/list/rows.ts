import type { Key, ReactNode } from 'react';
import { warn } from '../../shared/warn.ts';

/** One child of the list's element. */
export interface Row {
  key: string;
  content: ReactNode;
  /** Its item is gone, and it stays to play its exit. */
  leaving?: boolean;
}

/** Renders items as rows. A repeated key is made unique, so that no item is lost. */
export function toRows<Item>(
  items: readonly Item[],
  keyExtractor: (item: Item, index: number) => Key,
  renderItem: (item: Item, index: number) => ReactNode,
): [rows: Row[], keys: Set<string>] {
  const keys = new Set<string>();
  let duplicate: string | undefined;
  const rows = items.map((item, index) => {
    let key = `${keyExtractor(item, index)}`;
    if (keys.has(key)) key = `${(duplicate = key)}\0${index}`;
    keys.add(key);
    return { key, content: renderItem(item, index) };
  });
  if (process.env.NODE_ENV !== 'production' && duplicate !== undefined) {
    warn(
      `AnimatedList has the duplicate key "${duplicate}". Make keyExtractor return a unique value for each item.`,
    );
  }
  return [rows, keys];
}

/** Adds the removed rows that `stays` picks, each after the row that it followed. */
export function withLeavingRows(
  previous: Row[],
  next: Row[],
  keys: Set<string>,
  stays: (row: Row, index: number) => boolean,
): Row[] {
  const followers = new Map<string | undefined, Row[]>();
  let leader: string | undefined;
  previous.forEach((row, index) => {
    if (keys.has(row.key)) leader = row.key;
    else if (stays(row, index))
      followers.set(leader, [...(followers.get(leader) ?? []), { ...row, leaving: true }]);
  });
  if (!followers.size) return next;
  return [
    ...(followers.get(undefined) ?? []),
    ...next.flatMap((row) => [row, ...(followers.get(row.key) ?? [])]),
  ];
}
