/** A name without its case and separators, so that `error_message`, `ErrorMessage` and `errorMessage` are one. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The values that an object has under these folded names, in the order of the names. */
export function valuesAt(record: Record<string, unknown>, names: string[]): unknown[] {
  const entries = Object.entries(record).filter(([, value]) => value != null);
  return names.flatMap((name) => entries.filter(([key]) => foldName(key) === name).map(([, value]) => value));
}

/** Whether an object has a value under any of these folded names. */
export const hasAnyOf = (record: Record<string, unknown>, names: string[]): boolean =>
  valuesAt(record, names).length > 0;
