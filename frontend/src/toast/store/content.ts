/** The title of a toast that is not an error and was given nothing readable. */
export const UNTITLED = 'Notification';

/** Whether a value is a React element or portal. */
export const isElement = (value: unknown): boolean =>
  !!(value as { $$typeof?: symbol } | undefined)?.$$typeof;

/** Whether a toast can show a value as it is: text, a number, an element, a function, or a list that holds some. */
export function isValidToastContent(value: unknown): boolean {
  try {
    return Array.isArray(value)
      ? value.some(isValidToastContent) &&
          value.every((item) => !item || typeof item !== 'object' || isValidToastContent(item))
      : typeof value === 'string' ||
          typeof value === 'function' ||
          Number.isFinite(value) ||
          isElement(value);
  } catch {
    // A list that holds itself, or a revoked proxy.
    return false;
  }
}
