'use client';
import { useSyncExternalStore } from 'react';
import { listen } from '../../base/events/listen.ts';

const subscribe = (onChange: () => void): (() => void) => listen(document, 'visibilitychange', onChange);

/** Whether the page is on screen. */
export function useIsTabVisible(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => !document.hidden,
    () => true,
  );
}
