import { focusedIn } from '../../../base/focus/focusedIn.ts';
import { focusFirstOf, isFocusLost } from '../../../base/focus/rescueFocus.ts';
import { matchRows } from '../values/matchRows.ts';
import type { Change } from './showValues.ts';

/** A field's name after these changes, which may have moved its row. */
function nameAfter(name: string, changes: Change[]): string {
  for (const { keys, before, after } of changes) {
    const list = `${keys.join('.')}.`;
    if (!name.startsWith(list) || !Array.isArray(before) || !Array.isArray(after)) continue;
    const [row, ...rest] = name.slice(list.length).split('.');
    return list + [matchRows(after, before).indexOf(Number(row)), ...rest].join('.');
  }
  return name;
}

/** Notes where focus and the caret are in a form. The function that it returns puts them back once rows are drawn again. */
export function rememberFocus(form: HTMLFormElement | null): (changes: Change[]) => void {
  const focused = focusedIn(form) as HTMLInputElement | undefined;
  if (!form || !focused) return () => {};
  const { name, value, type, selectionStart, selectionEnd } = focused;
  const controlsOf = (): HTMLInputElement[] => [...form.querySelectorAll<HTMLInputElement>('[name], button')];
  const position = controlsOf().indexOf(focused);

  return (changes) => {
    const newName = name ? nameAfter(name, changes) : name;
    // Rows that are keyed by their index stay in place while their values move.
    const hasMoved = newName !== name && focusedIn(form) === focused;
    if (!hasMoved && !isFocusLost(form.ownerDocument)) return;

    const controls = controlsOf();
    const isOption = type === 'radio' || type === 'checkbox';
    const same = controls.find(
      (control) => name && control.name === newName && (!isOption || control.value === value),
    );
    focusFirstOf([same, controls[position], controls.at(-1), form]);
    if (typeof selectionStart === 'number') same?.setSelectionRange?.(selectionStart, selectionEnd);
  };
}
