import { isOneOf, TOAST_TYPES } from '../choices.ts';
import { hintFor } from '../layer/hotkey.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';

/** Announces the toasts that other code sent straight to sonner, whose own live region is off. */
export function announceDirectToasts(
  layer: HTMLElement,
  { announcer, settings }: ViewportContextValue,
): void {
  for (const item of layer.querySelectorAll<HTMLElement>('[data-sonner-toast]:not(.cue-slot)')) {
    const type = isOneOf(TOAST_TYPES, item.dataset.type) ? item.dataset.type : 'default';
    announcer.say(item, {
      label: settings.labels[type],
      text: item.textContent,
      hint: hintFor(item, settings),
      isUrgent: type === 'error',
    });
  }
}
