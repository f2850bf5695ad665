import { callSafely } from '../../../base/report/callSafely.ts';
import type { Settings } from '../provider/settings.ts';

/** Alt+T. */
export const DEFAULT_HOTKEY: string[] = ['altKey', 'KeyT'];

/** What a toast has to offer besides its close button. */
const CONTROL = 'a[href],button:not(.cue-close,[data-close-button])';

/** `'altKey'` is "Alt", `'KeyT'` is "T" and `'Digit1'` is "1". */
const nameOfKey = (part: string): string =>
  part.replace(/^Key|^Digit|Key$/, '').replace(/^./, (first) => first.toUpperCase());

/** How to reach a toast, if there is something in it to press. */
export function hintFor(toast: Element, { hotkey = DEFAULT_HOTKEY, labels }: Settings): string | undefined {
  if (hotkey.length === 0 || !toast.querySelector(CONTROL)) return undefined;
  const keys = hotkey.map(nameOfKey).join('+');
  return labels.hotkey ? callSafely(labels.hotkey, keys) : `Press ${keys} to reach it`;
}
