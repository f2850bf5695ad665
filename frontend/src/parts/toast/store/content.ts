import { isObject } from '../../../base/values/isObject.ts';
import type { ToastContent } from '../types.ts';

/** The title of a toast that is not an error and was given nothing readable. */
export const UNTITLED = 'Notification';

/** Whether a value is a React element or portal. */
export const isElement = (value: unknown): boolean => isObject(value) && '$$typeof' in value;

/** Whether React can render a member of a list. It skips the empty ones, and throws on a plain object. */
const isSafeInList = (item: unknown): boolean => item === null || typeof item !== 'object' || isContent(item);

/** `isValidToastContent`, as a type guard. */
export function isContent(value: unknown): value is ToastContent {
  if (typeof value === 'string' || typeof value === 'function' || Number.isFinite(value)) return true;
  try {
    return Array.isArray(value) ? value.some(isContent) && value.every(isSafeInList) : isElement(value);
  } catch {
    // The list holds itself, or the value is a revoked proxy.
    return false;
  }
}

/** Whether a toast can show a value as it is: text, a number, an element, a function, or a list that holds some. */
export function isValidToastContent(value: unknown): boolean {
  return isContent(value);
}
