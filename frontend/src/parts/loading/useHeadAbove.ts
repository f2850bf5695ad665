'use client';
import type { RefObject } from 'react';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

const skeletonCounts = /* @__PURE__ */ new WeakMap<Element, number>();

function countSkeleton(head: Element, change: 1 | -1): void {
  const count = (skeletonCounts.get(head) ?? 0) + change;
  skeletonCounts.set(head, count);
  head.toggleAttribute('data-cue-over-skeleton', count > 0);
}

/**
 * Marks the head of the table that a skeleton is in, so that the stylesheet can keep it on top. A `:has()` that looked
 * into the rows would slow down every update of every table, whether or not it had a skeleton.
 */
export function useHeadAbove(ref: RefObject<Element | null>, isSkeleton: boolean): void {
  useClientLayoutEffect(() => {
    const head = isSkeleton && ref.current?.closest('table')?.tHead;
    if (!head) return;
    countSkeleton(head, 1);
    return () => countSkeleton(head, -1);
  }, [ref, isSkeleton]);
}
