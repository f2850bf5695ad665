'use client';
import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { joinText } from '../../../base/react/joinText.ts';
import { useClientLayoutEffect } from '../../../base/react/useClientLayoutEffect.ts';
import { lineIcon } from '../../icons/Icons.tsx';
import type { Feed } from './createFeed.ts';

const ArrowIcon = /* @__PURE__ */ lineIcon('M10 15.5v-11M5.5 9 10 4.5 14.5 9');

interface NewItemsButtonProps {
  feed: Feed;
  label?: (count: number) => ReactNode;
}

/** Counts a live list's unseen arrivals, and goes to them. Only this renders again as the person scrolls. */
export function NewItemsButton({ feed, label }: NewItemsButtonProps): ReactElement | null {
  const count = useSyncExternalStore(feed.unseenCount.subscribe, feed.unseenCount.get, () => 0);
  const dock = useSyncExternalStore(feed.unseenCount.subscribe, feed.dock, () => undefined);
  useClientLayoutEffect(() => feed.watch(), [feed]);

  if (count === 0 || !dock) return null;
  return createPortal(
    <button type="button" className="cue-button" data-variant="primary" onClick={feed.goToNewest}>
      <ArrowIcon width={16} height={16} />
      <span dir="auto">{joinText(label ? label(count) : `${count} new`)}</span>
    </button>,
    dock,
  );
}
