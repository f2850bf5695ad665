import { listen, stopAll } from '../../../base/events/listen.ts';

/** Ours, and those sent straight to sonner. */
const TOAST = '.cue-toast,[data-sonner-toast]:not(.cue-slot)';

/** The toast that a screen reader is reading. Orca reads by moving the page's caret, which drops focus on the body. */
let underCaret: Element | null | undefined;

/** Follows the caret until the returned function is called, and reports whenever the person may have moved. */
export function watchPlace(report: () => void): () => void {
  function onMove({ type }: Event): void {
    // A caret that is left behind in a toast says nothing once the person has focused or pressed something else.
    const isReading = type === 'selectionchange' && document.activeElement === document.body;
    underCaret = isReading ? getSelection()?.anchorNode?.parentElement?.closest(TOAST) : undefined;
    report();
  }
  return stopAll(
    listen(document, 'selectionchange', onMove),
    listen(window, ['focusin', 'pointerdown'], onMove, { capture: true }),
  );
}

/** Where the person is in an element, if they are in it: on the element that has focus, or in the toast that they read. */
export function placeIn(
  container: HTMLElement,
  focused: EventTarget | null = document.activeElement,
): Element | undefined {
  const place = underCaret ?? focused;
  return place instanceof Element && container.contains(place) ? place : undefined;
}

/** Whether the person came to a place by the keyboard. A tap also leaves focus in a toast. */
export const isByKeyboard = (place: Element | undefined): boolean =>
  place !== undefined && (place === underCaret || place.matches(':focus-visible'));
