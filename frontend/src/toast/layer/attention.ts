import type { Attention } from '../store/model.ts';
import { listen, stopAll } from '../../shared/listen.ts';

/** Watches what the person is doing with the toasts. */
export interface AttentionWatch {
  /** Looks again. A browser sends no leave or blur event for an element that was removed. */
  recheck: () => void;
  stop: () => void;
}

/** Reports hover, focus and whether the page is in view, each time one changes. */
export function watchAttention(layer: HTMLElement, report: (attention: Attention) => void): AttentionWatch {
  let pointer: PointerEvent | undefined;
  let blurred = false;
  let reported = '';

  function send(focus: unknown = document.activeElement): void {
    const focused = layer.contains(focus as Node);
    const attention: Attention = {
      hovered: !!pointer,
      focused,
      // A tap also leaves focus in a toast, and must not hold its timer.
      keyboard: focused && (focus as Element).matches(':focus-visible'),
      blurred,
      hidden: document.hidden,
    };
    if (reported !== (reported = JSON.stringify(attention))) report(attention);
  }

  send();
  return {
    recheck() {
      if (pointer && !layer.contains(document.elementFromPoint?.(pointer.clientX, pointer.clientY) ?? null)) {
        pointer = undefined;
      }
      send();
    },
    stop: stopAll(
      // A finger that lifts leaves too, so a touch pauses only while it is down.
      listen<PointerEvent>(layer, ['pointerover', 'pointermove', 'pointerleave'], (event) => {
        pointer = event.type === 'pointerleave' ? undefined : event;
        send();
      }),
      listen(layer, 'focusin', () => send()),
      listen<FocusEvent>(layer, 'focusout', (event) => send(event.relatedTarget)),
      listen(document, 'visibilitychange', () => send()),
      listen(window, ['blur', 'focus'], (event) => {
        // Focus that moves into one of the page's own frames has not left the page.
        blurred = event.type === 'blur' && document.activeElement?.localName !== 'iframe';
        send();
      }),
    ),
  };
}
