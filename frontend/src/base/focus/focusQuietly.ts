import { focusedIn } from './focusedIn.ts';

/** Focuses an element without scrolling. One that is not a control can take focus this once, and shows no ring. */
export function focusQuietly(element: HTMLElement): void {
  const isFocusable = element.tabIndex >= 0 || element.hasAttribute('tabindex');
  if (isFocusable) {
    element.focus({ preventScroll: true });
    return;
  }

  // Switching to another window also sends `blur`, but the element is still the one that focus will come back to.
  function undoUnlessFocused(): void {
    if (focusedIn(element) === element) return;
    element.removeAttribute('tabindex');
    element.removeAttribute('data-cue-landing');
    element.removeEventListener('blur', undoUnlessFocused);
  }

  element.tabIndex = -1;
  element.setAttribute('data-cue-landing', '');
  element.addEventListener('blur', undoUnlessFocused);
  element.focus({ preventScroll: true });
  undoUnlessFocused();
}
