import { clsx } from 'clsx';
import type { Settings } from '../provider/settings.ts';
import type { Toast, ToastClassNames } from '../types.ts';

/** Gives the app's classes for some parts of a toast. */
export type ClassesOf = (...parts: (keyof ToastClassNames)[]) => string;

/** Looks up one toast's classes. Those of the provider, of its `toastOptions` and of the toast add up. */
export function classesFor(toast: Toast, settings: Settings): ClassesOf {
  const levels = [settings.classNames, settings.toastOptions?.classNames, toast.classNames];
  return (...parts) => clsx(parts.map((part) => levels.map((level) => level?.[part])));
}
