// sonner supplies the list item around each stacked toast, and swiping. To get an item, we send sonner a toast that has
// no timer and holds only a `SlotCard`. The card follows the store by itself, so an update costs sonner nothing.
import { toast as sonner } from 'sonner';
import type { Slot } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import type { ToastPosition } from '../types.ts';
import { SlotCard } from './SlotCard.tsx';

/** All that sonner has to know about a slot. */
export interface ItemOptions {
  toasterId: string | undefined;
  position: ToastPosition;
  dismissible: boolean;
}

const items = /* @__PURE__ */ new Map<string | number, { slot: Slot; options: ItemOptions }>();

// sonner holds on to its last hundred toasts and all that they refer to, so this is given a key rather than the slot.
function onSwipedAway({ id: key }: { id: string | number }): void {
  const slot = items.get(key)?.slot;
  if (slot && !slot.leavingAs) store.dismiss(slot.entry.toast.id);
}

const isSame = (a: ItemOptions, b: ItemOptions): boolean =>
  a.toasterId === b.toasterId && a.position === b.position && a.dismissible === b.dismissible;

/** Asks sonner for a slot's item, and says whether sonner has anything to do. It does that in a later task. */
export function requestItem(slot: Slot, options: ItemOptions): 'requested' | 'unchanged' {
  const { key } = slot;
  const known = items.get(key);
  if (known && isSame(known.options, options)) return 'unchanged';

  items.set(key, { slot, options });
  sonner.custom(() => <SlotCard slotKey={key} />, {
    ...options,
    id: key,
    className: 'cue-slot',
    duration: Infinity,
    onDismiss: onSwipedAway,
  });
  return 'requested';
}

/**
 * Takes an item off the screen at once, by sending it to a `<Toaster>` that does not exist. Otherwise sonner removes it
 * with a timer of 200 ms that nothing clears, which throws if an app's test file has ended by then.
 */
export function skipItemsExit({ key }: Slot): void {
  if (items.has(key)) sonner.custom(() => <></>, { id: key, toasterId: 'cuelight:nowhere' });
}

/** Gives a slot's item back, if it has one. */
export function releaseItem({ key }: Slot): void {
  if (!items.has(key)) return;
  items.delete(key);
  sonner.dismiss(key);
}
