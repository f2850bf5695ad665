import { isObject } from '../../base/values/isObject.ts';

/** The stored format of the flash cookie. Other back ends write it too, so a change to it needs a new version. */

export const FLASH_COOKIE_NAME = 'cuelight-flash';
export const FLASH_VERSION = 1;
export const FLASH_MAX_AGE_SECONDS = 60;

/** The whole cookie for a percent-encoded value, as `Set-Cookie` and `document.cookie` take it. */
export const toCookieLine = (value: string): string =>
  `${FLASH_COOKIE_NAME}=${value}; Path=/; Max-Age=${FLASH_MAX_AGE_SECONDS}; SameSite=Lax`;

/** There is no `loading`, since nothing on the next page could end it. */
const FLASH_TYPES = ['default', 'success', 'error', 'warning', 'info'] as const;

/** A toast for the next page. */
export interface FlashToast {
  /** Its kind. Default `'default'`. */
  type?: (typeof FLASH_TYPES)[number];
  /** Its first line, as plain text. */
  title: string;
  /** A second line, as plain text. */
  description?: string;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

/** The three known fields of any value; undefined if it has nothing to say. A description can stand in for the title. */
export function toFlashToast(value: unknown): FlashToast | undefined {
  if (!isObject(value)) return undefined;
  const given: Partial<Record<keyof FlashToast, unknown>> = value;
  const [title, description] = [given.title, given.description].map(textOf).filter(Boolean);
  if (!title) return undefined;
  return { type: FLASH_TYPES.find((type) => type === given.type) ?? 'default', title, description };
}

/** What is wrong with a toast and how to mend it, for a warning. */
export function problemWith(value: unknown): string | undefined {
  const toast = toFlashToast(value);
  const given: Partial<Record<keyof FlashToast, unknown>> = toast ? (value as object) : {};
  if (!toast || toast.title !== given.title) return 'has no title. Give it text in `title`.';
  if (given.type != null && given.type !== toast.type)
    return `has an unknown type. Use one of ${FLASH_TYPES.join(', ')}.`;
  if (given.description && !toast.description)
    return 'has a description that is not text. Give it text, or none.';
}
