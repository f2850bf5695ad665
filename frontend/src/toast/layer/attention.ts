import { listen, stopAll } from '../../shared/listen.ts';
import type { Attention } from '../store/model.ts';

/** Reports hover, focus and whether the page is in view, each time one changes. It returns the function that stops. */
export function watchAttention(layer: HTMLElement, report: (attention: Attention) => void): () => void {
  /** The pointer's last event, while it is over the toasts. */
  let pointer: PointerEvent | undefined;
  let isWindowBlurred = false;
  let lastReport: string | undefined;

  function check(focusTarget: EventTarget | null = document.activeElement): void {
    const focused = focusTarget instanceof Element && layer.contains(focusTarget);
    const attention: Attention = {
      hovered: pointer !== undefined,
      focused,
      // A tap also leaves focus in a toast, and must not hold its timer.
      keyboard: focused && focusTarget.matches(':focus-visible'),
      blurred: isWindowBlurred,
      hidden: document.hidden,
    };
    const summary = JSON.stringify(attention);
    if (summary === lastReport) return;
    lastReport = summary;
    report(attention);
  }

  // A finger that lifts leaves too, so a touch pauses only while it is down.
  function onPointer(event: PointerEvent): void {
    pointer = event.type === 'pointerleave' ? undefined : event;
    check();
  }

  function onWindowFocus(event: Event): void {
    // Focus that moves into one of the page's own frames has not left the page.
    isWindowBlurred = event.type === 'blur' && document.activeElement?.localName !== 'iframe';
    check();
  }

  // A browser sends no leave or blur event for an element that is removed, so each toast that goes needs a fresh look.
  const removals = new MutationObserver(() => {
    const hovered = pointer && document.elementFromPoint?.(pointer.clientX, pointer.clientY);
    if (!hovered || !layer.contains(hovered)) pointer = undefined;
    check();
  });
  removals.observe(layer, { subtree: true, childList: true, attributeFilter: ['data-state'] });

  check();
  return stopAll(
    listen(layer, ['pointerover', 'pointermove', 'pointerleave'], onPointer),
    listen(layer, 'focusin', () => check()),
    listen<FocusEvent>(layer, 'focusout', (event) => check(event.relatedTarget)),
    listen(document, 'visibilitychange', () => check()),
    listen(window, ['blur', 'focus'], onWindowFocus),
    () => removals.disconnect(),
  );
}
