import { listen } from './listen.ts';
import { swallow } from './swallow.ts';

/** Every event of a click or a double click that a page may act on. */
export const CLICK_EVENTS: string[] = ['pointerdown', 'mousedown', 'mouseup', 'click', 'dblclick'];
/** The usual limits of a double click or a double tap, for when the browser does not count the clicks itself. */
const DOUBLE_CLICK_MS = 500;
const SAME_SPOT_PX = 16;

/** Whether an event is near enough to a click, in time and place, to be its second half. Not every phone counts taps. */
export function followsClosely(event: MouseEvent, first: MouseEvent): boolean {
  const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
  return event.timeStamp - first.timeStamp < DOUBLE_CLICK_MS && distance < SAME_SPOT_PX;
}

/** Whether an element is still where the pointer can reach it. */
function isUnderPointer(element: Element, { clientX, clientY }: MouseEvent): boolean {
  if (!element.isConnected || element.closest('[inert]')) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

/**
 * Call this on a click that may remove or move the element that was clicked. If the click turns out to be the first
 * half of a double click, the second half does not reach whatever has taken the element's place.
 *
 * `isSliding` picks out elements that are still on their way to the pointer, so that nobody can have aimed at them.
 */
export function guardSecondClick(
  first: MouseEvent,
  clicked: Element,
  isSliding: (target: EventTarget) => boolean = () => false,
): void {
  const isFromPointer = ({ type, detail }: MouseEvent): boolean => type !== 'click' || detail > 0;
  if (!isFromPointer(first)) return;
  let isTouch = false;

  function isSecondHalf(event: MouseEvent): boolean {
    if (event.detail > 1) return true;
    return followsClosely(event, first) && (isTouch || event.composedPath().some(isSliding));
  }

  function onEvent(event: PointerEvent): void {
    if (!isFromPointer(event)) return;
    if (event.type === 'pointerdown') isTouch = event.pointerType === 'touch';
    const hitsAnother = !event.composedPath().includes(clicked) && !isUnderPointer(clicked, event);
    if (hitsAnother && isSecondHalf(event)) swallow(event);
    else if (event.type === 'click') stop();
  }

  const stop = listen(clicked.ownerDocument.defaultView ?? undefined, CLICK_EVENTS, onEvent, {
    capture: true,
  });
}
