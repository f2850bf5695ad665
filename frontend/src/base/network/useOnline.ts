'use client';
import { useSyncExternalStore } from 'react';
import { listen } from '../events/listen.ts';

/** A page in the back/forward cache may miss the change itself. */
const subscribe = (onChange: () => void): (() => void) =>
  listen(window, ['online', 'offline', 'pageshow'], onChange);

/** Whether the browser has a network, which does not mean that your server answers. It is true on a server. */
export function useOnline(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => navigator.onLine !== false,
    () => true,
  );
}
