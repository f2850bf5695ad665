import { warn } from '../../base/report/warn.ts';
import {
  FLASH_COOKIE_NAME,
  FLASH_MAX_AGE_SECONDS,
  problemWith,
  toCookieLine,
  toFlashToast,
  type FlashToast,
} from '../../parts/flash/flashFormat.ts';
import { fitInCookie, toJson } from './fitInCookie.ts';

/** One cookie, in the two forms that frameworks take. */
export interface FlashCookie {
  /** The whole value of a `Set-Cookie` header. */
  header: string;
  /** The cookie's name. */
  name: string;
  /** Its JSON, not yet percent-encoded, since a cookie API such as Next's does that itself. */
  value: string;
  /** Its attributes. `maxAge` is in seconds. */
  options: { path: '/'; maxAge: number; sameSite: 'lax' };
}

/** Makes the cookie that carries one toast, or several, to `<FlashToasts />` on the next page. */
export function flashCookie(toasts: FlashToast | readonly FlashToast[]): FlashCookie {
  const given: unknown[] = [toasts].flat();
  const readable = given.flatMap((toast) => toFlashToast(toast) ?? []);
  const kept = fitInCookie(readable);

  if (process.env.NODE_ENV !== 'production') {
    for (const toast of given) {
      const problem = problemWith(toast);
      if (problem) warn(`A toast given to flashCookie ${problem}`, toast);
    }
    if (kept.length < readable.length) {
      warn(`Only the first ${kept.length} of ${readable.length} toasts fit in the flash cookie. Send fewer.`);
    }
  }

  const value = toJson(kept);
  return {
    header: toCookieLine(encodeURIComponent(value)),
    name: FLASH_COOKIE_NAME,
    value,
    options: { path: '/', maxAge: FLASH_MAX_AGE_SECONDS, sameSite: 'lax' },
  };
}
