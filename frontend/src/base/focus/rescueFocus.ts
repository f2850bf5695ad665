import { isVisible } from '../dom/isVisible.ts';
import { listen, stopAll } from '../events/listen.ts';
import { swallow } from '../events/swallow.ts';
import { focusPath } from '../layers/focusPath.ts';
import { focusedIn } from './focusedIn.ts';
import { focusQuietly } from './focusQuietly.ts';

/** Somewhere that focus could go, or nothing where there is no such place. */
export type FocusPlace = Element | null | undefined;

const isHtml = (place: FocusPlace): place is HTMLElement => place != null && 'focus' in place;

/** Whether an element is in the page, drawn and not inert. */
export const isInReach = (element: Element): boolean => isVisible(element) && !element.closest('[inert]');

/** Whether focus is nowhere, or is about to be because the element that has it has become inert. */
export function isFocusLost(page: Document): boolean {
  const focused = focusPath(page).at(-1);
  return !focused || focused === page.body || focused.closest('[inert]') !== null;
}

/** The key that removed the last control may still be down, and its repeats must not press this one. */
function ignoreHeldKey(control: Element): void {
  const stop = stopAll(
    listen<KeyboardEvent>(control, 'keydown', (event) => (event.repeat ? swallow(event) : stop())),
    listen(control, 'blur', () => stop()),
  );
}

/** Focuses the first of these places that can take focus, and says whether any could. */
export function focusFirstOf(places: FocusPlace[]): boolean {
  for (const place of places) {
    if (!isHtml(place) || place.closest('[inert]')) continue;
    focusQuietly(place);
    if (focusedIn(place)) {
      ignoreHeldKey(place);
      return true;
    }
  }
  return false;
}

/**
 * Call this as React is about to remove an element that has focus inside it. Focus goes to one of these places, or
 * else to the element's parent, unless the app has moved it by the end of the update.
 */
export function handOverFocus(leaving: Element, places: FocusPlace[] = []): void {
  const { ownerDocument, parentElement } = leaving;
  queueMicrotask(() => {
    if (isFocusLost(ownerDocument)) focusFirstOf([...places, parentElement]);
  });
}
