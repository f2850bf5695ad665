import { CLICK_EVENTS, followsClosely } from '../../../base/events/guardSecondClick.ts';
import { listen } from '../../../base/events/listen.ts';
import { swallow } from '../../../base/events/swallow.ts';

let stop: (() => void) | undefined;

/**
 * Call this as a modal comes or goes. If the click that caused it turns out to be the first half of a double click, the
 * second half does not reach what is now under the pointer, such as the modal's Delete button or a link in the page.
 */
export function ignoreSecondClick(): void {
  // React renders what a click has changed before that click's dispatch ends.
  const cause = window.event;
  let isSecondTap = false;

  function swallowUntilNewClick(event: PointerEvent): void {
    if (event.type === 'pointerdown') {
      isSecondTap =
        event.pointerType === 'touch' && cause instanceof MouseEvent && followsClosely(event, cause);
    } else if (event.detail > 1 || (isSecondTap && event.detail > 0)) {
      swallow(event);
    } else if (event.type === 'mousedown') {
      stop?.();
    }
  }

  stop?.();
  stop = listen(window, CLICK_EVENTS, swallowUntilNewClick, { capture: true });
}
