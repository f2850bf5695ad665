'use client';
import {
  useRef,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type SyntheticEvent,
} from 'react';
import { callSafely } from '../../../base/report/callSafely.ts';
import type { Slot } from '../store/model.ts';
import { isDismissible } from '../store/optionOf.ts';
import { store } from '../store/sharedStore.ts';
import type { Toast } from '../types.ts';

/** A press that moves further than this was a swipe, and is no click. */
const DRAG_PX = 5;

const CONTROLS =
  'a,button,input,select,textarea,label,summary,[controls],[contenteditable],[draggable=true],[role=slider],[role=switch],[role=button]';

/** The elements from an event's target up to the card, without the card. */
function partsUnder({ target, currentTarget }: SyntheticEvent): Element[] {
  const parts: Element[] = [];
  let part = target instanceof Element ? target : null;
  while (part && part !== currentTarget) {
    parts.push(part);
    part = part.parentElement;
  }
  return parts;
}

const isOnControl = (event: SyntheticEvent): boolean =>
  partsUnder(event).some((part) => part.matches(CONTROLS));

/** A kit's slider has a track that is no control by its markup. It takes the press, or tells the browser to keep off. */
function isOnCustomDrag(event: PointerEvent): boolean {
  const claimsTouches = (part: Element): boolean =>
    !part.matches('.cue-toast-content') && /none|pan/.test(getComputedStyle(part).touchAction);
  return event.defaultPrevented || partsUnder(event).some(claimsTouches);
}

/** sonner would pull focus back to where it came from whenever it leaves the list. */
const hideFromSonner = (event: SyntheticEvent): void => event.stopPropagation();

/** When the browser takes a touch over to scroll, sonner goes on swiping. It only stops for the end of a drag. */
function endSwipe({ currentTarget }: PointerEvent): void {
  const item = currentTarget.closest('li');
  item?.style.removeProperty('--swipe-amount-x');
  item?.style.removeProperty('--swipe-amount-y');
  item?.dispatchEvent(new Event('dragend', { bubbles: true }));
}

/** The handlers of a card: a click or Enter on its body, and what sonner's swiping may see. */
export function useCardGestures(slot: Slot, options: Toast): HTMLAttributes<HTMLElement> {
  const pressedAt = useRef({ x: 0, y: 0 });

  function onPointerDown(event: PointerEvent): void {
    pressedAt.current = { x: event.clientX, y: event.clientY };
    if (isOnControl(event) || isOnCustomDrag(event)) hideFromSonner(event);
  }

  function onClick(event: MouseEvent<HTMLElement>): void {
    const isFromPointer = event.detail > 0;
    const distance = Math.hypot(event.clientX - pressedAt.current.x, event.clientY - pressedAt.current.y);
    const wasDrag = isFromPointer && distance > DRAG_PX;
    if (wasDrag || isOnControl(event) || slot.leavingAs) return;
    callSafely(options.onClick, event, slot.entry.toast);
    if (options.closeOnClick && isDismissible(slot.entry) && !slot.leavingAs) store.dismiss(options.id);
  }

  function onKeyDown({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): void {
    if (key === 'Enter' && target === currentTarget) currentTarget.click();
  }

  return {
    onPointerDown,
    onPointerCancel: endSwipe,
    onClick,
    onKeyDown,
    onFocus: hideFromSonner,
    onBlur: hideFromSonner,
  };
}
