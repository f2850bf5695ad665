import { warn } from '../../base/report/warn.ts';
import { openQuestion } from './openQuestion.tsx';
import { isBlank, readOptions, readTone, readWork } from './readOptions.ts';
import type { ConfirmOptions } from './types.ts';

/**
 * Asks a question in a dialog. It resolves `true` once the person has confirmed and `onConfirm` has succeeded, and
 * `false` for every other ending. It never rejects. A string is short for `{ title }`.
 */
export function confirmDialog(question: ConfirmOptions | string): Promise<boolean> {
  const options = readOptions('confirmDialog', question);
  const { title, description, confirmLabel, cancelLabel, tone, requireText, onConfirm, signal } = options;
  if (process.env.NODE_ENV !== 'production' && typeof requireText === 'boolean') {
    warn('The requireText of confirmDialog is ignored. Pass the text that must be typed.');
  }

  const yes = {
    value: true,
    label: confirmLabel,
    tone: readTone('confirmDialog', tone),
    onChoose: readWork('onConfirm of confirmDialog', onConfirm),
  };
  return openQuestion({
    title,
    description,
    choices: [yes],
    cancelLabel,
    requireText: isBlank(requireText) ? undefined : String(requireText),
    signal,
  }).then((choice) => choice === yes);
}
