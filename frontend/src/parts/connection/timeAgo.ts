/** Milliseconds in a minute. */
export const MINUTE_MS = 60_000;

const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['day', 24 * 60 * MINUTE_MS],
  ['hour', 60 * MINUTE_MS],
  ['minute', MINUTE_MS],
];

function pageFormat(): Intl.RelativeTimeFormat {
  try {
    return new Intl.RelativeTimeFormat(document.documentElement.lang || undefined);
  } catch {
    // The page's `lang` is no language tag, as with "en_US".
    return new Intl.RelativeTimeFormat();
  }
}

/** An age in the page's language, such as "3 minutes ago"; undefined under a minute. */
export function timeAgo(age: number): string | undefined {
  for (const [unit, length] of UNITS) {
    if (age >= length) return pageFormat().format(-Math.floor(age / length), unit);
  }
}
