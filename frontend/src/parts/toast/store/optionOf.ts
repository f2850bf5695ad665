import type { ToastOptions } from '../types.ts';
import type { Entry } from './model.ts';
import { activeProvider } from './state.ts';

/** A toast's own option, or else its provider's. */
export function optionOf<Name extends keyof ToastOptions>(entry: Entry, name: Name): ToastOptions[Name] {
  const own: ToastOptions = entry.toast;
  return own[name] ?? activeProvider(entry.container)?.rules.defaults[name];
}

/** Whether a person may close a toast. Code always may. */
export const isDismissible = (entry: Entry): boolean => optionOf(entry, 'dismissible') !== false;
