import { openQuestion } from './openQuestion.tsx';
import { readOptions } from './readOptions.ts';
import type { AlertOptions } from './types.ts';

/**
 * Says something in a dialog with one button. It resolves once that is closed, in whichever way, and never rejects. A
 * string is short for `{ title }`.
 */
export async function alertDialog(message: AlertOptions | string): Promise<void> {
  const { title, description, confirmLabel, signal } = readOptions('alertDialog', message);
  await openQuestion({ title, description, choices: [], cancelLabel: confirmLabel, isAlert: true, signal });
}
