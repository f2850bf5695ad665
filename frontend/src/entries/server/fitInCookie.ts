import { FLASH_VERSION, type FlashToast } from '../../parts/flash/flashFormat.ts';

/**
 * The most that the encoded value may take. A browser drops a cookie over 4096 bytes, and nginx by default fails a
 * response whose headers pass that in all, so this leaves room for the others.
 */
const MAX_BYTES = 3000;
/** Rather than cut every text shorter than this, the last toasts are left out. */
const MIN_TEXT_BYTES = 120;
const ELLIPSIS = '…';

/** Next decodes a response's cookie twice, and fails the request on a bare "%". JSON has another way to write one. */
const stringify = (value: unknown): string => JSON.stringify(value).replaceAll('%', '\\u0025');

/** The cookie's value for some toasts, before it is percent-encoded. */
export const toJson = (toasts: FlashToast[]): string => stringify({ v: FLASH_VERSION, toasts });

/** What some text adds to the cookie: escaped for JSON, without its quotes, and then percent-encoded. */
const bytesOf = (text: string): number => encodeURIComponent(stringify(text).slice(1, -1)).length;

/** The characters that a person sees, so that an accent or an emoji is not cut in two. */
function charactersOf(text: string): string[] {
  if (!('Segmenter' in Intl)) return [...text];
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

function cut(text: string, maxBytes: number): string {
  if (bytesOf(text) <= maxBytes) return text;
  let kept = '';
  let room = maxBytes - bytesOf(ELLIPSIS);
  // Each character takes a byte at least, so the rest of a very long text need not be looked at.
  for (const character of charactersOf(text.slice(0, maxBytes))) {
    room -= bytesOf(character);
    if (room < 0) break;
    kept += character;
  }
  return kept.trimEnd() + ELLIPSIS;
}

const mapTexts = (toasts: FlashToast[], change: (text: string) => string): FlashToast[] =>
  toasts.map(({ type, title, description }) => ({
    type,
    title: change(title),
    description: description && change(description),
  }));

/** The most that any one text may take. Short texts stay whole, and the long ones share the room that is left. */
function bytesPerText(toasts: FlashToast[]): number {
  let room = MAX_BYTES - encodeURIComponent(toJson(mapTexts(toasts, () => ''))).length;
  const texts = toasts.flatMap(({ title, description }) => (description ? [title, description] : [title]));
  const sizes = texts.map(bytesOf).sort((one, other) => one - other);
  for (const [index, size] of sizes.entries()) {
    const share = Math.floor(room / (sizes.length - index));
    if (size > share) return share;
    room -= size;
  }
  return Infinity;
}

/** As many of these toasts as fit in a cookie, from the first, with their longest texts cut if need be. */
export function fitInCookie(toasts: FlashToast[]): FlashToast[] {
  let count = 0;
  while (count < toasts.length && bytesPerText(toasts.slice(0, count + 1)) >= MIN_TEXT_BYTES) count++;
  const kept = toasts.slice(0, count);
  const maxBytes = bytesPerText(kept);
  return mapTexts(kept, (text) => cut(text, maxBytes));
}
