'use client';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Provider } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';

/**
 * Tells the store how much height a stack may take. That depends on offsets in any unit, safe areas and a phone's
 * toolbars, so the stylesheet works it out as the height of this unseen element.
 */
export function RoomGauge({ provider }: { provider: Provider }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const gauge = ref.current;
    if (!gauge || !globalThis.ResizeObserver) return;
    const observer = new ResizeObserver(() => {
      const room = gauge.offsetHeight;
      // A gauge that never had a height is in a page with no layout, such as jsdom's. One that lost it is hidden.
      if (room !== (provider.room ?? 0)) store.updateProvider(provider, { room });
    });
    observer.observe(gauge);
    return () => observer.disconnect();
  }, [provider]);

  return <div ref={ref} className="cue-room" />;
}
