import { isValidElement } from 'react';
import { warn } from '../shared/warn.ts';
import type { ConfirmOptions } from './types.ts';

const isBlank = (value: unknown): boolean =>
  value == null || typeof value === 'boolean' || (typeof value === 'string' && value.trim() === '');

/** By shape, so that a signal from another frame or a polyfill counts. */
const isSignal = (signal: AbortSignal | undefined): boolean => typeof signal?.addEventListener === 'function';

function warnOfMistakes({ title, tone, requireText, onConfirm, signal }: ConfirmOptions): void {
  if (isBlank(title)) {
    warn('confirmDialog has no title, so it asks "Are you sure?". Pass a string, or { title }.');
  }
  if (tone != null && tone !== 'default' && tone !== 'danger') {
    warn(`confirmDialog does not know the tone "${String(tone)}". Pass "default" or "danger".`);
  }
  if (typeof requireText === 'boolean') {
    warn('The requireText of confirmDialog is ignored. Pass the text that must be typed.');
  }
  if (onConfirm != null && typeof onConfirm !== 'function') {
    warn(
      'The onConfirm of confirmDialog is not a function, so it is ignored. Pass () => save(), not save().',
    );
  }
  if (signal != null && !isSignal(signal)) {
    warn("The signal of confirmDialog is not an AbortSignal, so it is ignored. Pass a controller's signal.");
  } else if (signal?.aborted) {
    warn(
      'The signal of confirmDialog is already aborted, so it gives false unasked. Make a new controller for each call.',
    );
  }
}

/** What was passed to `confirmDialog`, as options that the dialog can trust. A blank title becomes `undefined`. */
export function readOptions(input: ConfirmOptions | string): ConfirmOptions {
  const isOptions = typeof input === 'object' && input !== null && !isValidElement(input);
  const options: ConfirmOptions = isOptions ? input : { title: input };
  if (process.env.NODE_ENV !== 'production') warnOfMistakes(options);

  const { title, requireText, onConfirm, signal } = options;
  return {
    ...options,
    title: isBlank(title) ? undefined : title,
    requireText: isBlank(requireText) ? undefined : String(requireText),
    onConfirm: typeof onConfirm === 'function' ? onConfirm : undefined,
    signal: isSignal(signal) ? signal : undefined,
  };
}
