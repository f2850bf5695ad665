import { listen } from '../../../base/events/listen.ts';
import type { Entry, Provider } from '../store/model.ts';
import { isDismissible } from '../store/optionOf.ts';
import { store } from '../store/sharedStore.ts';
import type { FocusKeeper } from './focusKeeper.ts';
import { placeIn } from './place.ts';

interface KeyboardOptions {
  layer: HTMLElement;
  provider: Provider;
  focusKeeper: FocusKeeper;
  getHotkey: () => string[];
}

/** Each part of a hotkey is a modifier, such as `'altKey'`, or a key's code, such as `'KeyT'`. */
const isHotkey = (event: KeyboardEvent, hotkey: string[]): boolean =>
  hotkey.length > 0 && hotkey.every((part) => Reflect.get(event, part) === true || event.code === part);

function findEntryAround(element: Element, provider: Provider): Entry | undefined {
  const card = element.closest('.cue-toast');
  const { slots } = store.containerOf(provider.containerId);
  return [...slots].find((slot) => slot.key === card?.id && !slot.leavingAs)?.entry;
}

/** Handles the hotkey, and Escape inside the toasts. It returns the function that stops. */
export function watchKeyboard({ layer, provider, focusKeeper, getHotkey }: KeyboardOptions): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    const place = event.key === 'Escape' && placeIn(layer);
    if (place) {
      // Otherwise a modal underneath would close too.
      event.preventDefault();
      event.stopPropagation();
      const entry = findEntryAround(place, provider);
      if (entry && isDismissible(entry)) store.dismiss(entry.toast.id);
      else focusKeeper.goBack();
    } else if (isHotkey(event, getHotkey())) {
      const tookFocus = focusKeeper.focusNewest();
      if (tookFocus) event.preventDefault();
    }
  }

  return listen(window, 'keydown', onKeyDown, { capture: true });
}
