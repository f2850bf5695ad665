/** What matters of a colour for choosing a theme. */
export interface Shade {
  isDark: boolean;
  /** Whether it hides what lies beneath. */
  isSolid: boolean;
}

/** From 0 to 1. A computed colour is `rgb()`, or stays in the space that it was written in. */
function lightnessOf(color: string, [first = 0, second = 0, third = 0]: number[]): number {
  const luma = 0.3 * first + 0.59 * second + 0.11 * third;
  if (color.startsWith('rgb')) return luma / 255;
  if (color.startsWith('color')) return luma;
  return color.startsWith('ok') ? first : first / 100;
}

/** Reads a computed colour. */
export function readColor(color: string): Shade {
  // The name of a space, such as `display-p3`, is no number.
  const numbers = (color.replaceAll('none', '0').match(/(?<=[( ])-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  const alpha = numbers.length > 0 ? (numbers[3] ?? 1) : 0;
  return { isDark: lightnessOf(color, numbers) < 0.5, isSolid: alpha > 0.85 };
}
