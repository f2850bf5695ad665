import { comesAfter } from '../../../base/dom/comesAfter.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { keepForScreenReader } from '../../../base/focus/keepForScreenReader.ts';
import { isByKeyboard, placeIn } from './place.ts';

/** Our toasts that can be seen and are not leaving, and those sent straight to sonner. */
const FOCUSABLE_TOAST = '.cue-toast[data-state=open],[data-sonner-toast][tabindex]:not(.cue-slot)';

/** Moves focus into, between and out of the toasts, so that it is never dropped. */
export interface FocusKeeper {
  /** Starts following focus, and returns the function that stops. */
  watch: () => () => void;
  /** Focuses the newest toast, and says whether there was one. */
  focusNewest: () => boolean;
  /** Returns focus to where it was before it entered the toasts. */
  goBack: () => void;
  /** Makes a toast inert. If focus is in it, that goes to a neighbouring toast, or else back. */
  putOutOfReach: (card: HTMLElement) => void;
}

/** Makes the focus keeper of one layer. */
export function createFocusKeeper(layer: HTMLElement): FocusKeeper {
  let origin: HTMLElement | undefined;
  /** What has focus in the layer, and the toast around it. */
  let current: { element: Element; toast: HTMLElement | null } | undefined;
  const toasts = (): HTMLElement[] => [...layer.querySelectorAll<HTMLElement>(FOCUSABLE_TOAST)];

  function goBack(): void {
    origin?.focus({ preventScroll: true });
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && layer.contains(focused)) focused.blur();
    else if (placeIn(layer)) getSelection()?.empty();
  }

  function onFocusIn({ target, relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof HTMLElement && !layer.contains(relatedTarget)) origin = relatedTarget;
    if (target instanceof Element) current = { element: target, toast: target.closest('.cue-toast') };
  }

  /** The focused element went without notice, as a Retry button does when its toast turns into a spinner. */
  function catchDroppedFocus(): void {
    if (!current || current.element.isConnected) return;
    const { toast } = current;
    current = undefined;
    if (document.activeElement !== document.body) return;
    if (toast?.isConnected) toast.focus({ preventScroll: true });
    else goBack();
  }

  function onFocusOut({ target }: FocusEvent): void {
    // Some browsers also send this while they remove the focused element. Only afterwards can the two be told apart.
    queueMicrotask(() => {
      const hasMovedOn = current?.element === target && current.element.isConnected;
      if (hasMovedOn) current = undefined;
    });
  }

  return {
    goBack,

    watch() {
      const removals = new MutationObserver(catchDroppedFocus);
      removals.observe(layer, { subtree: true, childList: true });
      return stopAll(listen(layer, 'focusin', onFocusIn), listen(layer, 'focusout', onFocusOut), () =>
        removals.disconnect(),
      );
    },

    focusNewest() {
      const [newest] = toasts();
      newest?.focus({ focusVisible: true });
      return newest !== undefined;
    },

    putOutOfReach(card) {
      const place = placeIn(card);
      // Someone with a mouse is done with the toasts, and someone with a keyboard may be working through them.
      const hasKeyboard = isByKeyboard(place);
      const others = hasKeyboard ? toasts() : [];
      const neighbour = others.find((other) => comesAfter(other, card)) ?? others.at(-1);
      if (neighbour) neighbour.focus();
      else if (place) goBack();
      card.inert = true;
      if (hasKeyboard) keepForScreenReader(card);
    },
  };
}
