'use client';
import { useSyncExternalStore } from 'react';

const subscribeToNothing = (): (() => void) => () => {};

/** True on a server, and while React takes over its HTML. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
