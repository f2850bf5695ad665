import { toast as sonner } from 'sonner';
import { store } from '../store/sharedStore.ts';
import type { Slot, SlotView } from '../store/model.ts';
import type { ToastPosition } from '../types.ts';
import { SlotToast } from './SlotToast.tsx';

const published = /* @__PURE__ */ new WeakMap<Slot, string>();
const slotsByKey = /* @__PURE__ */ new Map<string | number, Slot>();

// By key, because sonner holds on to its last hundred toasts and whatever they refer to.
function onDismiss({ id }: { id: string | number }): void {
  const slot = slotsByKey.get(id);
  if (slot && !slot.last) store.dismiss(slot.entry);
}

/** Gives sonner a place for a toast, and says whether that is new. Content never passes through sonner, so an update costs it nothing. */
export function publish({ slot, toast }: SlotView, position: ToastPosition, dismissible: boolean): boolean {
  const { key } = slot;
  if (published.get(slot) === position + dismissible) return false;
  published.set(slot, position + dismissible);
  slotsByKey.set(key, slot);
  sonner.custom(() => <SlotToast slotKey={key} />, {
    id: key,
    toasterId: toast.containerId,
    className: 'cue-slot',
    duration: Infinity,
    position,
    dismissible,
    onDismiss,
  });
  return true;
}

/** Takes the place back. */
export function unpublish({ key }: Slot): void {
  if (slotsByKey.delete(key)) sonner.dismiss(key);
}
