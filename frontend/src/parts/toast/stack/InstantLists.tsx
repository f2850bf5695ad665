'use client';
// For an app's tests under `setInstant`, and in no production build. sonner adds and removes its items in timers of its
// own, which no `act` waits for. So these lists stand in for sonner's, with the markup that a test may look for.
import type { ReactNode } from 'react';
import { isInstant } from '../../../base/environment/testHooks.ts';
import { alignmentOf, edgeOf } from '../position.ts';
import { useSnapshot } from '../provider/useSnapshot.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Slot, Snapshot } from '../store/model.ts';
import type { ToastPosition } from '../types.ts';
import { SlotCard } from './SlotCard.tsx';
import { stackOf } from './stackOf.ts';

const wasInstant = /* @__PURE__ */ new WeakMap<Slot, boolean>();

/** Whether a slot belongs in these lists. The first answer holds, so that it stays where it is if a test switches. */
export function isInstantSlot(slot: Slot): boolean {
  if (!wasInstant.has(slot)) wasInstant.set(slot, isInstant());
  return wasInstant.get(slot) === true;
}

/** The keys of each stack's slots, newest first as in sonner. It is text, so that it compares equal while they stay. */
function stacksIn({ slots }: Snapshot, viewport: ViewportContextValue): string {
  const stacks: Partial<Record<ToastPosition, string[]>> = {};
  for (const { slot, toast } of slots) {
    if (!toast.anchor && isInstantSlot(slot)) (stacks[stackOf(toast, viewport)] ??= []).unshift(slot.key);
  }
  return JSON.stringify(Object.entries(stacks));
}

/** A list for each position that has such slots. */
export function InstantLists({ viewport }: { viewport: ViewportContextValue }): ReactNode {
  const stacks: [ToastPosition, string[]][] = JSON.parse(
    useSnapshot(viewport.snapshot, (snapshot) => stacksIn(snapshot, viewport)),
  );
  return stacks.map(([position, keys]) => {
    const place = { 'data-y-position': edgeOf(position), 'data-x-position': alignmentOf(position) };
    return (
      <ol key={position} className="cue-stack" data-sonner-toaster {...place}>
        {keys.map((key) => (
          <li key={key} className="cue-slot" data-sonner-toast="" data-mounted {...place}>
            <SlotCard slotKey={key} />
          </li>
        ))}
      </ol>
    );
  });
}
