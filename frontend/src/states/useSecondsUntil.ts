'use client';
import { useCallback, useSyncExternalStore } from 'react';
import { startTimeout, type TimeoutHandle } from '../shared/timeouts.ts';

/** Counts the whole seconds down to a time. It is 0 from then on, and on a server. */
export function useSecondsUntil(time: number): number {
  const subscribe = useCallback(
    (onTick: () => void) => {
      let timeout: TimeoutHandle | undefined;
      function tick(): void {
        const left = time - Date.now();
        if (left > 0) timeout = startTimeout(tick, left % 1000 || 1000);
        onTick();
      }
      tick();
      return () => clearTimeout(timeout);
    },
    [time],
  );
  return useSyncExternalStore(
    subscribe,
    () => Math.max(0, Math.ceil((time - Date.now()) / 1000)),
    () => 0,
  );
}
