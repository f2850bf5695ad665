import type { AriaAttributes, HTMLAttributes, Key, ReactNode, Ref } from 'react';
import type { ListVariant } from '../../base/motion/variants.ts';

interface ItemAttributes extends Omit<HTMLAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'> {
  /** Gets the element around the item. */
  ref?: Ref<HTMLElement>;
}

/** What `getItemProps` may give. TypeScript would not accept a value typed by an interface as the second kind. */
export type ItemProps = ItemAttributes | (ItemAttributes & Record<`data-${string}`, unknown>);

/** The end of a list at which new items arrive. */
export type LiveEnd = 'start' | 'end';

/** Props of `AnimatedList`. Any `aria-*` prop goes to the list's element. */
export interface AnimatedListProps<Item> extends AriaAttributes {
  /** The data. Undefined counts as empty. */
  items: readonly Item[] | null | undefined;
  /** An item's content. The list supplies the `li`, `div` or `tr` around it. */
  renderItem: (item: Item, index: number) => ReactNode;
  /** An item's unique, lasting key. */
  keyExtractor: (item: Item, index: number) => Key;
  /** Attributes, handlers and classes for the element around an item. Its classes are added to `itemClassName`. */
  getItemProps?: (item: Item, index: number) => ItemProps | undefined;
  /** How items enter and leave. Default `'fadeIn'`. */
  variant?: ListVariant;
  /** Seconds between items that enter together. Default 0.05; less when many do. */
  staggerDelay?: number;
  /** Shown in place of the list when it has no items. */
  emptyState?: ReactNode;
  /** Where new items arrive. At that end the list follows them; elsewhere it holds still and counts them. */
  live?: LiveEnd;
  /** The words on the button that counts a live list's arrivals. Default "3 new". */
  newItemsLabel?: (count: number) => ReactNode;
  /** The list's element. Default `'ul'`. */
  as?: 'ul' | 'ol' | 'div' | 'tbody';
  /** Classes for the list's element. */
  className?: string;
  /** Classes for the element around each item. */
  itemClassName?: string;
}
