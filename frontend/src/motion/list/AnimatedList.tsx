'use client';
import { clsx } from 'clsx';
import { useRef, useState, type ElementType, type MouseEvent, type ReactElement } from 'react';
import { AroundCommit } from '../../shared/AroundCommit.tsx';
import { guardSecondClick } from '../../shared/guardSecondClick.ts';
import { useIsHydrating } from '../../shared/useIsHydrating.ts';
import { choose } from '../choose.ts';
import { useReducedMotion } from '../useReducedMotion.ts';
import { listItemVariants } from '../variants.ts';
import { createListFocus } from './createListFocus.ts';
import { createListMotion } from './createListMotion.ts';
import { EmptyState, type EmptyStateElement } from './EmptyState.tsx';
import { NewItemsButton } from './live/NewItemsButton.tsx';
import { useFeed } from './live/useFeed.ts';
import type { AnimatedListProps } from './props.ts';
import { toRows } from './rows.ts';

const TAGS: Record<
  NonNullable<AnimatedListProps<unknown>['as']>,
  { List: ElementType; Item: ElementType }
> = {
  ul: { List: 'ul', Item: 'li' },
  ol: { List: 'ol', Item: 'li' },
  div: { List: 'div', Item: 'div' },
  tbody: { List: 'tbody', Item: 'tr' },
};

/** A list whose items enter, leave, and glide to their new places. Only those in view animate. */
export function AnimatedList<Item>(props: AnimatedListProps<Item>): ReactElement {
  const { items, renderItem, keyExtractor, getItemProps, itemClassName, ...listProps } = props;
  const { variant, staggerDelay = 0.05, emptyState, as, className, live, newItemsLabel, ...aria } = listProps;
  const listRef = useRef<HTMLElement>(null);
  const emptyRef = useRef<EmptyStateElement>(null);
  const [motion] = useState(() => createListMotion(listRef, emptyRef));
  const [focus] = useState(() => createListFocus(listRef, emptyRef));
  const feed = useFeed(listRef, live);
  const reduced = useReducedMotion();
  const isHydrating = useIsHydrating();

  const rows = toRows(props);
  const showsEmptyState = rows.size === 0 && emptyState != null;
  const style = { variant: choose(listItemVariants, variant, 'fadeIn'), staggerDelay };
  const tags = choose(TAGS, as, 'ul');

  function beforeCommit(): void {
    focus.beforeCommit();
    motion.beforeCommit(rows, showsEmptyState, feed);
  }

  function afterCommit(): void {
    // Rows that came as server HTML are already on screen.
    if (isHydrating) motion.skipNextChange();
    motion.afterCommit(rows, style, feed);
    focus.afterCommit();
  }

  function onHide(): void {
    motion.skipNextChange();
    focus.onHide();
  }

  function onClickCapture({ nativeEvent, currentTarget }: MouseEvent): void {
    const path = nativeEvent.composedPath();
    const row = [...currentTarget.children].find((child) => path.includes(child));
    if (row) guardSecondClick(nativeEvent, row, motion.isGliding);
  }

  return (
    <AroundCommit before={beforeCommit} after={afterCommit} onHide={onHide}>
      <EmptyState shown={showsEmptyState} inTable={as === 'tbody'} elementRef={emptyRef}>
        {emptyState}
      </EmptyState>
      {!showsEmptyState && (
        <tags.List
          onClickCapture={onClickCapture}
          onFocus={focus.onFocus}
          onBlur={focus.onBlur}
          {...aria}
          ref={listRef}
          className={
            clsx(tags.List === 'ul' && 'cue-list', className, reduced && 'motion-reduce') || undefined
          }
        >
          {Array.from(rows.values(), ({ key, attributes, content }) => (
            <tags.Item key={key} {...attributes}>
              {content}
            </tags.Item>
          ))}
        </tags.List>
      )}
      {feed && !showsEmptyState && <NewItemsButton feed={feed} label={newItemsLabel} />}
    </AroundCommit>
  );
}
