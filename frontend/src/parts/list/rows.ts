import { clsx } from 'clsx';
import type { Attributes, ReactNode } from 'react';
import { joinText } from '../../base/react/joinText.ts';
import { warn } from '../../base/report/warn.ts';
import type { AnimatedListProps, ItemProps } from './props.ts';

/** One child of the list's element. */
export interface Row {
  key: string;
  content: ReactNode;
  attributes: ItemProps;
}

/** Rows by key, in their order. */
export type Rows = ReadonlyMap<string, Row>;

function itemsOf<Item>({ items }: AnimatedListProps<Item>): readonly Item[] {
  if (Array.isArray(items)) return items;
  if (process.env.NODE_ENV !== 'production' && items) {
    warn('AnimatedList was given items that are not an array, so it is empty. Pass the array itself:', items);
  }
  return [];
}

function attributesOf(given: (ItemProps & Attributes) | undefined, itemClassName?: string): ItemProps {
  if (!given) return { className: itemClassName };
  // The prop getters of table libraries include a key, which React does not allow in a spread.
  const { key, ...attributes } = given;
  return { ...attributes, className: clsx(itemClassName, given.className) || undefined };
}

/** Renders the items as rows. A repeated key is made unique, so that no item is lost. */
export function toRows<Item>(props: AnimatedListProps<Item>): Rows {
  const { keyExtractor, renderItem, getItemProps, itemClassName } = props;
  const rows = new Map<string, Row>();
  let duplicateKey: string | undefined;

  itemsOf(props).forEach((item, index) => {
    let key = String(keyExtractor(item, index));
    if (rows.has(key)) {
      duplicateKey = key;
      key = `${key} (repeated at ${index})`;
    }
    rows.set(key, {
      key,
      content: joinText(renderItem(item, index)),
      attributes: attributesOf(getItemProps?.(item, index), itemClassName),
    });
  });

  if (process.env.NODE_ENV !== 'production' && duplicateKey !== undefined) {
    warn(
      `AnimatedList has the duplicate key "${duplicateKey}". Make keyExtractor return a unique value for each item.`,
    );
  }
  return rows;
}
