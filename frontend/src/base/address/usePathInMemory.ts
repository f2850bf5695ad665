'use client';
import { useInsertionEffect, useRef } from 'react';
import { pageOf } from './pageOf.ts';
import { reportPathChange } from './watchPath.ts';

/** Tells `watchPath` when a router's path changes and the address does not, as with a history in memory. */
export function usePathInMemory(path: string): void {
  const last = useRef<{ path: string; address: string }>(undefined);

  // This comes before the new page's own effects, so that what they start is not taken for the old page's.
  useInsertionEffect(() => {
    const address = pageOf(location);
    if (last.current && last.current.path !== path && last.current.address === address) reportPathChange();
    last.current = { path, address };
  }, [path]);
}
