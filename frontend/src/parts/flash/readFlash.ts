import { warn } from '../../base/report/warn.ts';
import { parseJson, propertiesOf } from '../../base/values/inspect.ts';
import {
  FLASH_COOKIE_NAME,
  FLASH_VERSION,
  problemWith,
  toFlashToast,
  type FlashToast,
} from './flashFormat.ts';

/** An app may encode the value, and its framework then does so again. */
const MAX_ENCODINGS = 2;

/** Python puts a value in quotes if it has a character such as "/" or ",", and escapes some with a backslash. */
function unquote(value: string): string {
  if (!value.startsWith('"') || !value.endsWith('"')) return value;
  return value
    .slice(1, -1)
    .replace(/\\(?:([0-3][0-7]{2})|(.))/g, (_, octal?: string, character?: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (character ?? ''),
    );
}

function percentDecode(text: string): string {
  // Rails and PHP's `urlencode` write a space as "+". A writer that uses "%20" means a plus by it.
  const withSpaces = text.includes('%20') ? text : text.replaceAll('+', ' ');
  try {
    return decodeURIComponent(withSpaces);
  } catch {
    // It was cut short, or is not UTF-8.
    return '';
  }
}

function parse(value: string): unknown {
  let text = unquote(value);
  // JSON that was never encoded begins with "{", and any "%" or "+" in it is part of the message.
  for (let round = 0; round < MAX_ENCODINGS && text.startsWith('%'); round++) text = percentDecode(text);
  return parseJson(text);
}

/** The toasts in a flash cookie's value. It comes from outside, so it may be anything. */
export function readFlash(value: string): FlashToast[] {
  const { v: version, toasts } = propertiesOf<{ v: unknown; toasts: unknown }>(parse(value));
  if (version !== FLASH_VERSION || !Array.isArray(toasts)) {
    if (process.env.NODE_ENV !== 'production') {
      const isLater = typeof version === 'number' && version > FLASH_VERSION;
      const problem = isLater
        ? `is in version ${version} of its format. Update cuelight in this app.`
        : 'is damaged. Write it with flashCookie, or as percent-encoded JSON: {"v":1,"toasts":[{"title":"…"}]}.';
      warn(`The ${FLASH_COOKIE_NAME} cookie was deleted, because it ${problem}`, value);
    }
    return [];
  }

  if (process.env.NODE_ENV !== 'production') {
    for (const toast of toasts) {
      const problem = problemWith(toast);
      if (problem) warn(`A toast in the ${FLASH_COOKIE_NAME} cookie ${problem}`, toast);
    }
  }
  return toasts.flatMap((toast) => toFlashToast(toast) ?? []);
}
