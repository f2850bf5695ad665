import { listen, stopAll } from '../../shared/listen.ts';

/** Our toasts that are not leaving, and those sent straight to sonner. */
const FOCUSABLE_TOAST = '.cue-toast:not([data-state=leaving]),[data-sonner-toast][tabindex]';

/** Moves focus into, between and out of the toasts. */
export interface Keyboard {
  /** Moves focus out of a toast that is leaving, if it has it. */
  handOff: (toast: HTMLElement) => void;
  stop: () => void;
}

/** Handles the hotkey and Escape. `escape` says whether it closed the toast. */
export function watchKeyboard(
  layer: HTMLElement,
  getHotkey: () => string[],
  escape: (toast: Element | null) => boolean,
): Keyboard {
  let origin: HTMLElement | null = null;
  const toasts = (): HTMLElement[] => [...layer.querySelectorAll<HTMLElement>(FOCUSABLE_TOAST)];

  function goBack(): void {
    origin?.focus({ preventScroll: true });
    const focused = document.activeElement as HTMLElement;
    if (layer.contains(focused)) focused.blur();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const focused = document.activeElement;
    const hotkey = getHotkey();
    if (event.key === 'Escape' && layer.contains(focused)) {
      // Otherwise a modal underneath would close too.
      event.preventDefault();
      event.stopPropagation();
      if (!escape(focused!.closest('.cue-toast'))) goBack();
    } else if (hotkey.length && hotkey.every((key) => event[key as 'altKey'] || event.code === key)) {
      const [first] = toasts();
      if (first) event.preventDefault();
      first?.focus({ focusVisible: true });
    }
  }

  return {
    handOff(toast) {
      const focused = document.activeElement!;
      if (!toast.contains(focused)) return;
      const others = focused.matches(':focus-visible') ? toasts() : [];
      const neighbour =
        others.find((other) => toast.compareDocumentPosition(other) & 4 /* follows */) ?? others.at(-1);
      if (neighbour) neighbour.focus();
      else goBack();
    },
    stop: stopAll(
      listen(window, 'keydown', onKeyDown, { capture: true }),
      listen<FocusEvent>(layer, 'focusin', ({ relatedTarget }) => {
        if (!layer.contains(relatedTarget as Node)) origin = relatedTarget as HTMLElement | null;
      }),
    ),
  };
}
