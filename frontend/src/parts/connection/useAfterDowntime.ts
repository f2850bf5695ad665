'use client';
import { useEffect, useRef } from 'react';
import { useLatest } from '../../base/react/useLatest.ts';
import { isTimed, startTimeout } from '../../base/time/timeouts.ts';

/** A connection has recovered once it has held for this long. One that drops again sooner is flapping. */
export const STEADY_MS = 1500;

/** Calls `onLasted` once a connection has been down for `delay`. The drops of one that is flapping add up. */
export function useAfterDowntime(isDown: boolean, delay: number, onLasted: () => void): void {
  const latest = useLatest(onLasted);
  const lastDrop = useRef({ downtime: 0, endedAt: -Infinity });

  useEffect(() => {
    if (!isDown || !isTimed(delay)) return;
    const startedAt = performance.now();
    const earlier = startedAt - lastDrop.current.endedAt < STEADY_MS ? lastDrop.current.downtime : 0;
    const timeout = startTimeout(() => latest.current(), Math.max(0, delay - earlier));
    return () => {
      clearTimeout(timeout);
      const endedAt = performance.now();
      lastDrop.current = { downtime: earlier + endedAt - startedAt, endedAt };
    };
  }, [isDown, delay, latest]);
}
