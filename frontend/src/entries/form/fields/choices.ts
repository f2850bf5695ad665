/**
 * The options of radios, checkboxes and selects are text, and a server's values are often booleans or numbers.
 * react-hook-form compares the two strictly, so it ticks nothing, and then reports the choice as text.
 */
import { get, type UseFormReturn } from 'react-hook-form';
import type { Tree } from '../values/tree.ts';
import { fieldsOf, type Field } from './fieldsOf.ts';

type Option = HTMLInputElement | HTMLOptionElement;

const BOOLEAN_OPTIONS = ['true', 'false', ''];

function optionsOf({ elements }: Field): Option[] {
  return elements.flatMap<Option>((element) => {
    if (element.matches('select')) return [...element.querySelectorAll('option')];
    return element.matches('[type=radio], [type=checkbox]') ? [element as HTMLInputElement] : [];
  });
}

/** A loaded value that shows what type a field holds. A row that the person has added goes by the first row. */
function exampleFor({ name }: Field, loaded: Tree): unknown {
  const example: unknown = get(loaded, name) ?? get(loaded, name.replace(/\.\d+(?=\.|$)/g, '.0'));
  return Array.isArray(example) ? example[0] : example;
}

/** A chosen option as a boolean or a number, if the field holds those. Any other value is unchanged. */
export function typedChoice(value: unknown, field: Field, loaded: Tree): unknown {
  const options = optionsOf(field);
  if (typeof value !== 'string' || options.length === 0) return value;
  const example = exampleFor(field, loaded);
  if (typeof example === 'string') return value;

  const holdsBooleans =
    typeof example === 'boolean' || options.every((option) => BOOLEAN_OPTIONS.includes(option.value));
  if (holdsBooleans && BOOLEAN_OPTIONS.includes(value)) return value === '' ? null : value === 'true';
  if (typeof example !== 'number') return value;
  if (value === '') return null;
  return String(Number(value)) === value ? Number(value) : value;
}

const isBooleanOrNumber = (value: unknown): boolean =>
  typeof value === 'boolean' || typeof value === 'number';

/** Ticks the options that stand for a form's booleans and numbers. */
export function tickChoices(form: UseFormReturn): void {
  for (const field of fieldsOf(form).all) {
    const value: unknown = form.getValues(field.name);
    const chosen = [value].flat();
    if (!chosen.some(isBooleanOrNumber)) continue;
    for (const option of optionsOf(field)) {
      const isChosen = chosen.map(String).includes(option.value);
      if ('selected' in option) {
        if (Array.isArray(value)) option.selected = isChosen;
      } else if (option.type === 'radio' || Array.isArray(value)) {
        // A checkbox by itself is on or off whatever its own value, and react-hook-form has that right.
        option.checked = isChosen;
      }
    }
  }
}
