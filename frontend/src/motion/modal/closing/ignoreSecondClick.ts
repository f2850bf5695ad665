import { listen, swallow } from '../../../shared/listen.ts';

const CLICK_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'];

let stop: (() => void) | undefined;

function swallowUntilNewClick(event: MouseEvent): void {
  if (event.detail > 1) swallow(event);
  else if (event.type === 'mousedown') stop?.();
}

/**
 * Call this as a modal comes or goes. If the click that caused it turns out to be the first half of a double click, the
 * second half does not reach what is now under the pointer, such as the modal's Delete button or a link in the page.
 */
export function ignoreSecondClick(): void {
  stop?.();
  stop = listen(window, CLICK_EVENTS, swallowUntilNewClick, { capture: true });
}
