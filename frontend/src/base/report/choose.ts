import { warn } from './warn.ts';

/** Looks up a prop's value among its choices. An unknown one gets the default, and a development warning. */
export function choose<Name extends string, Value>(
  choices: Record<Name, Value>,
  name: Name | undefined,
  fallback: NoInfer<Name>,
): Value {
  if (!name) return choices[fallback];
  if (Object.hasOwn(choices, name)) return choices[name];
  if (process.env.NODE_ENV !== 'production') {
    warn(`"${name}" is unknown, so "${fallback}" is used. Pass one of ${Object.keys(choices).join(', ')}.`);
  }
  return choices[fallback];
}
