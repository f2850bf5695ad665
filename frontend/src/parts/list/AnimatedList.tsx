'use client';
import { useRef, type ReactElement } from 'react';
import { AnimatedListBase } from './AnimatedListBase.tsx';
import { NewItemsButton } from './live/NewItemsButton.tsx';
import { useFeed } from './live/useFeed.ts';
import type { AnimatedListProps } from './props.ts';

/** A list whose items enter, leave, and glide to their new places. Only those in view animate. */
export function AnimatedList<Item>(props: AnimatedListProps<Item>): ReactElement {
  const { live, newItemsLabel, ...listProps } = props;
  const listRef = useRef<HTMLElement>(null);
  const feed = useFeed(listRef, live);
  const feedButton = feed && <NewItemsButton feed={feed} label={newItemsLabel} />;
  return <AnimatedListBase {...listProps} listRef={listRef} feed={feed} feedButton={feedButton} />;
}
