import type { KeyboardEvent, MouseEvent } from 'react';
import { guardSecondClick } from '../../base/events/guardSecondClick.ts';

/** Whether a control submits its form when it is pressed. */
export const isSubmitButton = (control: Element): boolean =>
  control.matches('button, input') && ['submit', 'image'].includes((control as HTMLButtonElement).type);

/** A quick save is over before the second half of a double click, which would save again. */
export function ignoreSecondClick(event: MouseEvent): void {
  const button = (event.target as Element).closest('button, input');
  if (!button || !isSubmitButton(button)) return;
  if (event.detail > 1) event.preventDefault();
  // A message may appear above the fields, and push one of them under the pointer.
  else guardSecondClick(event.nativeEvent, button);
}

/** Enter that is held down would save again and again. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  const target = event.target as Element;
  const wouldSubmit = target.matches('input') || isSubmitButton(target);
  if (event.key === 'Enter' && event.repeat && wouldSubmit) event.preventDefault();
}
