'use client';
import { useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { useLatest } from '../../../base/react/useLatest.ts';
import { closeOffIfEmpty } from '../layer/closeOffIfEmpty.ts';
import { useSnapshot } from '../provider/useSnapshot.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Entry, Provider, Snapshot } from '../store/model.ts';
import { setHeights } from '../store/screen.ts';
import { store } from '../store/sharedStore.ts';
import type { ToastPosition } from '../types.ts';
import { announceDirectToasts } from './announceDirectToasts.ts';
import { yieldToDirectToasts } from './directToasts.ts';
import { InstantLists } from './InstantLists.tsx';
import { SlotCard } from './SlotCard.tsx';
import { SonnerLists } from './SonnerLists.tsx';
import { createStackLayout } from './stackLayout.ts';
import { startDrawing } from './startDrawing.ts';
import { useOtherToaster } from './useOtherToaster.ts';

interface StacksProps {
  provider: Provider;
  layer: HTMLElement;
  position: ToastPosition;
  viewport: ViewportContextValue;
}

/** One text rather than a list, so that it compares equal from one snapshot to the next. */
const anchoredKeysOf = ({ slots }: Snapshot): string =>
  slots.flatMap(({ slot, toast }) => (toast.anchor ? slot.key : [])).join(' ');

function reportHeights(provider: Provider, heightsBySlotKey: Map<string, number>): void {
  const changed = new Map<Entry, number>();
  for (const { key, entry } of store.containerOf(provider.containerId).slots) {
    const height = heightsBySlotKey.get(key);
    if (height !== undefined && height !== entry.height) changed.set(entry, height);
  }
  if (changed.size > 0) setHeights(store.state, changed);
}

/** The cards: the anchored one by itself, and the others in sonner's lists. */
export function Stacks({ provider, layer, position, viewport }: StacksProps): ReactElement {
  const { settings, snapshot, isMirrored, isMobile } = viewport;
  const { containerId, gap, expand = true, newestOnTop } = settings;
  const anchoredKeys = useSnapshot(snapshot, anchoredKeysOf);
  const isExpanded = useSnapshot(snapshot, ({ isEngaged }) => expand || isEngaged);
  const [layout] = useState(() => createStackLayout(layer, (heights) => reportHeights(provider, heights)));

  // Beside a `<Toaster>` of the app's own, ours takes an id that nothing else uses. Each toast then shows in one of them.
  const hasOtherToaster = useOtherToaster(layer);
  const toasterId = hasOtherToaster ? `cuelight:${provider.containerId}` : containerId;
  const inputs = useLatest({ viewport, toasterId });

  useEffect(() => startDrawing(provider, () => inputs.current), [provider, inputs]);

  // An empty change makes the store ask for a drawing: the first, and another whenever toasts have to move.
  useEffect(() => store.updateProvider(provider, {}), [provider, toasterId, isMirrored, isMobile]);

  useLayoutEffect(() => {
    const refresh = (): void => {
      layout.refresh({ gap, isExpanded, newestOnTop });
      closeOffIfEmpty(layer);
      announceDirectToasts(layer, inputs.current.viewport);
      yieldToDirectToasts();
    };
    const observer = new MutationObserver(refresh);
    observer.observe(layer, {
      subtree: true,
      childList: true,
      attributeFilter: ['data-state', 'data-removed'],
    });
    refresh();
    return () => {
      observer.disconnect();
      layout.stop();
    };
  }, [layer, layout, gap, isExpanded, newestOnTop, inputs]);

  return (
    <>
      {anchoredKeys !== '' && anchoredKeys.split(' ').map((key) => <SlotCard key={key} slotKey={key} />)}
      {process.env.NODE_ENV !== 'production' && <InstantLists viewport={viewport} />}
      <SonnerLists toasterId={toasterId} position={position} viewport={viewport} />
    </>
  );
}
