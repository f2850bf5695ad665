import { listen, stopAll } from '../../../base/events/listen.ts';
import type { Attention } from '../store/model.ts';
import { isByKeyboard, placeIn, watchPlace } from './place.ts';

/** Reports hover, focus and whether the page is in view, each time one changes. It returns the function that stops. */
export function watchAttention(layer: HTMLElement, report: (attention: Attention) => void): () => void {
  /** Where the pointer last moved or pressed, while it is over the toasts. */
  let pointer: { x: number; y: number; toast: Element | null } | undefined;
  /** Where it last was on the screen, over the toasts or not. */
  let lastPlace: { x: number; y: number } | undefined;
  let isWindowBlurred = false;
  let lastReport: string | undefined;

  function check(focusTarget: EventTarget | null = document.activeElement): void {
    const place = placeIn(layer, focusTarget);
    const attention: Attention = {
      hovered: pointer !== undefined,
      resting: pointer?.toast?.isConnected === false,
      focused: place !== undefined,
      keyboard: isByKeyboard(place),
      blurred: isWindowBlurred,
      hidden: document.hidden,
    };
    const summary = JSON.stringify(attention);
    if (summary === lastReport) return;
    lastReport = summary;
    report(attention);
  }

  function onPoint({ clientX, clientY, target }: PointerEvent): void {
    const toast = target instanceof Element ? target.closest('.cue-toast,.cue-stack > *') : null;
    pointer = { x: clientX, y: clientY, toast };
    check();
  }

  // A toast that lands under a pointer at rest gets `pointerover`. So only a move counts, and not one that goes nowhere.
  function onMove(event: PointerEvent): void {
    const { screenX, screenY, isTrusted, target } = event;
    const isAtRest = isTrusted && screenX === lastPlace?.x && screenY === lastPlace.y;
    lastPlace = { x: screenX, y: screenY };
    if (!isAtRest && target instanceof Node && layer.contains(target)) onPoint(event);
  }

  // A finger that lifts leaves too, so a touch pauses only while it is down.
  function onLeave(): void {
    pointer = undefined;
    check();
  }

  function onWindowFocus(event: Event): void {
    // Focus that moves into one of the page's own frames has not left the page.
    isWindowBlurred = event.type === 'blur' && document.activeElement?.localName !== 'iframe';
    check();
  }

  // A browser sends no leave or blur event for an element that is removed, so each toast that goes needs a fresh look.
  const removals = new MutationObserver(() => {
    const hovered = pointer && document.elementFromPoint?.(pointer.x, pointer.y);
    if (!hovered || !layer.contains(hovered)) pointer = undefined;
    check();
  });
  removals.observe(layer, { subtree: true, childList: true, attributeFilter: ['data-state'] });

  check();
  return stopAll(
    listen(window, 'pointermove', onMove, { capture: true, passive: true }),
    listen(layer, 'pointerdown', onPoint),
    listen(layer, 'pointerleave', onLeave),
    watchPlace(check),
    listen<FocusEvent>(layer, 'focusout', (event) => check(event.relatedTarget)),
    listen(document, 'visibilitychange', () => check()),
    listen(window, ['blur', 'focus'], onWindowFocus),
    () => removals.disconnect(),
  );
}
