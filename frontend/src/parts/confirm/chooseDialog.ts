import { warn } from '../../base/report/warn.ts';
import { openQuestion } from './openQuestion.tsx';
import { isBlank, readOptions, readTone, readWork } from './readOptions.ts';
import type { Choice, ChooseOptions } from './types.ts';

function readChoice(input: Choice): Choice {
  const choice: Choice = typeof input === 'object' ? input : { value: input, label: undefined };
  const { value, label, tone, onChoose } = choice;
  if (process.env.NODE_ENV !== 'production' && (value === undefined || isBlank(label))) {
    warn('A choice of chooseDialog lacks a value or a label. Pass each as { value, label }.');
  }
  return {
    value,
    label: isBlank(label) ? String(value) : label,
    tone: readTone('chooseDialog', tone),
    onChoose: readWork('onChoose of chooseDialog', onChoose),
  };
}

/**
 * Offers several answers in a dialog. It resolves to the `value` of the one that was chosen, once its `onChoose` has
 * succeeded, and to `undefined` for every other ending. It never rejects.
 */
export async function chooseDialog<const Value>(question: ChooseOptions<Value>): Promise<Value | undefined> {
  const { title, description, choices: given, cancelLabel, signal } = readOptions('chooseDialog', question);
  // A gap is what `canSave && { … }` leaves.
  const choices = Array.isArray(given) ? given.filter(Boolean).map(readChoice) : [];
  if (process.env.NODE_ENV !== 'production' && choices.length === 0) {
    warn('chooseDialog has no choices, so it offers only Cancel. Pass choices: [{ value, label }].');
  }
  const chosen = await openQuestion({ title, description, choices, cancelLabel, signal });
  return chosen?.value as Value | undefined;
}
