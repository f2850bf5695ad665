'use client';
import { clsx } from 'clsx';
import {
  useReducer,
  useState,
  type AriaAttributes,
  type Key,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { useIsHydrating } from '../../shared/useIsHydrating.ts';
import { warn } from '../../shared/warn.ts';
import { choose } from '../choose.ts';
import { usePresence } from '../usePresence.ts';
import { useReducedMotion } from '../useReducedMotion.ts';
import { listItemVariants, type ListVariant } from '../variants.ts';
import { AroundCommit } from './AroundCommit.tsx';
import { createListMotion } from './createListMotion.ts';
import { EmptyState } from './EmptyState.tsx';
import { toRows } from './rows.ts';

/** Props of `AnimatedList`. Any `aria-*` prop goes to the list's element. */
export interface AnimatedListProps<Item> extends AriaAttributes {
  /** The data. Undefined counts as empty. */
  items: readonly Item[] | null | undefined;
  /** An item's content. The list supplies the `li`, `div` or `tr` around it. */
  renderItem: (item: Item, index: number) => ReactNode;
  /** An item's unique, lasting key. */
  keyExtractor: (item: Item, index: number) => Key;
  /** How items enter and leave. Default `'fadeIn'`. */
  variant?: ListVariant;
  /** Seconds between items that enter together. Default 0.05; less when many do. */
  staggerDelay?: number;
  /** Shown in place of the list when it has no items. */
  emptyState?: ReactNode;
  /** The list's element. Default `'ul'`. */
  as?: 'ul' | 'ol' | 'div' | 'tbody';
  /** Classes for the list's element. */
  className?: string;
  /** Classes for the element around each item. */
  itemClassName?: string;
}

const ITEM_TAGS = { ul: 'li', ol: 'li', div: 'div', tbody: 'tr' } as const;

/** A list whose items enter, leave, and glide to their new places. Only those in view animate. */
export function AnimatedList<Item>(props: AnimatedListProps<Item>): ReactElement {
  const {
    items,
    renderItem,
    keyExtractor,
    variant,
    staggerDelay = 0.05,
    emptyState,
    as,
    className,
    itemClassName,
    ...aria
  } = props;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [motion] = useState(() => createListMotion(render));
  const reduced = useReducedMotion();
  const hydrating = useIsHydrating();

  if (process.env.NODE_ENV !== 'production' && items && !Array.isArray(items)) {
    warn('AnimatedList was given items that are not an array, so it is empty. Pass the array itself:', items);
  }
  const rows = motion.arrange(...toRows<Item>(Array.isArray(items) ? items : [], keyExtractor, renderItem));
  const isEmpty = !rows.length && emptyState != null;
  const [emptyPresent, onEmptyDone] = usePresence(isEmpty);
  const style = { variant: choose(listItemVariants, variant, 'fadeIn'), staggerDelay };
  const ItemTag = choose(ITEM_TAGS, as, 'ul');
  const Tag = (as && as in ITEM_TAGS ? as : 'ul') as 'ul';

  return (
    <AroundCommit
      before={() => motion.beforeCommit(rows)}
      after={() => motion.afterCommit(rows, hydrating ? undefined : style)}
    >
      {emptyPresent && (
        <EmptyState shown={isEmpty} inTable={as === 'tbody'} onDone={onEmptyDone}>
          {emptyState}
        </EmptyState>
      )}
      {!isEmpty && (
        <Tag
          {...aria}
          ref={motion.ref as RefObject<HTMLUListElement>}
          className={clsx(Tag === 'ul' && 'cue-list', className, reduced && 'motion-reduce') || undefined}
        >
          {rows.map(({ key, content }) => (
            <ItemTag key={key} className={itemClassName}>
              {content}
            </ItemTag>
          ))}
        </Tag>
      )}
    </AroundCommit>
  );
}
