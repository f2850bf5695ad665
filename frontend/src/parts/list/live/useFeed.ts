'use client';
import { useMemo, type RefObject } from 'react';
import { warn } from '../../../base/report/warn.ts';
import type { LiveEnd } from '../props.ts';
import { createFeed, type Feed } from './createFeed.ts';

/** The feed of a list that is live. Any other list has none, and does none of its work. */
export function useFeed(listRef: RefObject<HTMLElement | null>, live: LiveEnd | undefined): Feed | undefined {
  return useMemo(() => {
    if (live === 'start' || live === 'end') return createFeed(listRef, live);
    if (process.env.NODE_ENV !== 'production' && live) {
      warn(
        `AnimatedList was given live="${String(live)}", so it is not live. Pass "start" or "end", whichever is where new items arrive.`,
      );
    }
    return undefined;
  }, [listRef, live]);
}
