'use client';
import { useSyncExternalStore } from 'react';
import { listen } from './listen.ts';

const subscribe = (onChange: () => void): (() => void) => listen(window, ['online', 'offline'], onChange);

/** Whether the browser has a connection. It is true on a server. */
export function useOnline(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => navigator.onLine,
    () => true,
  );
}
