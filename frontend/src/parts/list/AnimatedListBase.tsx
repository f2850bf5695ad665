'use client';
import { clsx } from 'clsx';
import {
  useRef,
  useState,
  type ElementType,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { guardSecondClick } from '../../base/events/guardSecondClick.ts';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { listItemVariants } from '../../base/motion/variants.ts';
import { AroundCommit } from '../../base/react/AroundCommit.tsx';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { choose } from '../../base/report/choose.ts';
import { createListFocus } from './createListFocus.ts';
import { createListMotion } from './createListMotion.ts';
import { EmptyState, type EmptyStateElement } from './EmptyState.tsx';
import type { Feed } from './live/createFeed.ts';
import type { AnimatedListProps } from './props.ts';
import { toRows } from './rows.ts';

interface AnimatedListBaseProps<Item> extends Omit<AnimatedListProps<Item>, 'live' | 'newItemsLabel'> {
  /** Gets the list's element. */
  listRef: RefObject<HTMLElement | null>;
  /** Makes the list live. */
  feed?: Feed;
  /** The feed's button, which is mounted for as long as the list's element is. */
  feedButton?: ReactNode;
}

const TAGS: Record<
  NonNullable<AnimatedListProps<unknown>['as']>,
  { List: ElementType; Item: ElementType }
> = {
  ul: { List: 'ul', Item: 'li' },
  ol: { List: 'ol', Item: 'li' },
  div: { List: 'div', Item: 'div' },
  tbody: { List: 'tbody', Item: 'tr' },
};

/** `AnimatedList` without the code of a live list. Parts whose list is never live use this, and so do not bundle that. */
export function AnimatedListBase<Item>({
  listRef,
  feed,
  feedButton,
  ...props
}: AnimatedListBaseProps<Item>): ReactElement {
  const { items, renderItem, keyExtractor, getItemProps, itemClassName, ...listProps } = props;
  const { variant, staggerDelay = 0.05, emptyState, as, className, ...aria } = listProps;
  const emptyRef = useRef<EmptyStateElement>(null);
  const [motion] = useState(() => createListMotion(listRef, emptyRef));
  const [focus] = useState(() => createListFocus(listRef, emptyRef));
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
      {!showsEmptyState && feedButton}
    </AroundCommit>
  );
}
