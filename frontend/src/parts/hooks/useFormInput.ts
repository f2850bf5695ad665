'use client';
import { useCallback, useState } from 'react';

/** The values of a small form, and a setter that is typed by key. */
export function useFormInput<Values extends object>(
  defaults: Values,
): [values: Values, setValue: <Key extends keyof Values>(key: Key, value: Values[Key]) => void] {
  const [values, setValues] = useState(defaults);
  const setValue = useCallback(<Key extends keyof Values>(key: Key, value: Values[Key]) => {
    setValues((current) => ({ ...current, [key]: value }));
  }, []);
  return [values, setValue];
}
