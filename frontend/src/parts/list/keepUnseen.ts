import { hasLayout } from '../../base/environment/hasLayout.ts';
import { isInstant } from '../../base/environment/testHooks.ts';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { keepAsPicture } from '../../base/picture/takePicture.ts';
import { startTimeout } from '../../base/time/timeouts.ts';

/** About as long as an exit. */
const KEEP_MS = 250;

/**
 * Call this just before React removes a row that has no exit, as under reduced motion. If it has keyboard focus, it stays
 * for a moment, unseen and taking no room, so that there is something for `keepForScreenReader` to keep.
 */
export function keepUnseen(row: HTMLElement): void {
  if (!hasLayout() || isInstant() || !focusedIn(row)?.matches(':focus-visible')) return;
  const picture = keepAsPicture(row, () => {
    row.style.cssText += 'position:fixed;opacity:0;pointer-events:none;transition:none';
  });
  startTimeout(picture.remove, KEEP_MS);
}
