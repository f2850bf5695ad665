import type { UseFormReturn } from 'react-hook-form';
import { describeFieldError, type FieldError } from '../../../base/errors/describeFieldError.ts';
import { joinSentences } from '../../../base/replies/findMessage.ts';
import { foldName } from '../../../base/replies/keys.ts';
import { fieldsOf, type Field } from './fieldsOf.ts';

/** Where a reply's messages went. */
export interface PlacedErrors {
  /** The first field on screen that got one. */
  first?: string;
  /** Those for which no field is on screen. */
  unplaced: string[];
}

const isVisible = (element: HTMLElement): boolean =>
  element.isConnected && (element.checkVisibility?.() ?? true);

/** react-hook-form remembers a field that is no longer drawn, and one can be drawn in a tab that is not open. */
const isOnScreen = ({ elements, isMounted }: Field): boolean =>
  elements.length > 0 ? elements.some(isVisible) : isMounted;

/** Puts each message on its field, whatever case the server spells the name in. */
export function placeFieldErrors(form: UseFormReturn, errors: FieldError[]): PlacedErrors {
  const errorsFor = ({ name }: Field): FieldError[] =>
    errors.filter(({ field }) => foldName(field) === foldName(name));
  const invalid = fieldsOf(form).all.filter((field) => errorsFor(field).length > 0);
  for (const field of invalid) {
    const message = joinSentences(errorsFor(field).map((error) => error.message));
    form.setError(field.name, { type: 'server', message });
  }
  const onScreen = invalid.filter(isOnScreen);
  const placed = onScreen.flatMap(errorsFor);
  return {
    first: onScreen[0]?.name,
    unplaced: errors.filter((error) => !placed.includes(error)).map(describeFieldError),
  };
}
