import type { UseFormReturn } from 'react-hook-form';
import { describeFieldError } from '../http/reply/describeFieldError.ts';
import type { FieldError } from '../http/reply/fieldErrors.ts';
import { foldName } from '../http/reply/keys.ts';

/** Where a reply's messages went. */
export interface PlacedErrors {
  /** The first field, in the form's order, that got one. */
  first?: string;
  /** Those for which the form has no field. */
  unplaced: string[];
}

/** Puts each message on its field, whatever case the server spells the name in. */
export function placeFieldErrors(form: UseFormReturn, errors: FieldError[]): PlacedErrors {
  // The values would not do: they include keys, such as an id, that no field shows.
  const names = [...form.control._names.mount];
  const messagesFor = (name: string): FieldError[] =>
    errors.filter(({ field }) => foldName(field) === foldName(name));
  const invalid = names.filter((name) => messagesFor(name).length);
  for (const name of invalid) {
    const messages = messagesFor(name).map(({ message }) => message);
    form.setError(name, { type: 'server', message: messages.join(/[.!?]$/.test(messages[0]!) ? ' ' : '; ') });
  }
  const placed = invalid.flatMap(messagesFor);
  return {
    first: invalid[0],
    unplaced: errors.filter((error) => !placed.includes(error)).map(describeFieldError),
  };
}
