/** Whether a value is an object with named keys. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** A name without its case and separators, so that `error_message`, `ErrorMessage` and `errorMessage` are one. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The values that an object has under these folded names, in the order of the names. */
export function valuesAt(record: Record<string, unknown>, names: string[]): unknown[] {
  const entries = Object.entries(record).map(([key, value]) => [foldName(key), value]);
  return names.flatMap((name) =>
    entries.filter(([key, value]) => key === name && value != null).map(([, value]) => value),
  );
}
