import { DIALOG } from '../../../base/layers/otherModals.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import type { StackedModal } from '../modalStack.ts';
import { isStaying } from '../page/sight.ts';

const LAYER = `${DIALOG},[role=listbox],[role=menu]`;
const OWN_PARTS = '.cue-modal-backdrop,.cue-modal-panel,.cue-modal-edge,.cue-layer';

/** Some popups begin to close only a few frames after the key or the press. They get this many looks, this far apart. */
const LOOKS = 6;
const LOOK_EVERY_MS = 25;

/** The innermost dialog, list box or menu that an event came from. */
export const layerOf = (event: Event): Element | undefined =>
  event.composedPath().find((node): node is Element => node instanceof Element && node.matches(LAYER));

/** A modal's popups that are not on their way out: those in the body, and those portalled to `useModalContainer()`. */
export function openPopups({ dialog, popups }: StackedModal): Element[] {
  const inContainer = [...dialog.children].filter((child) => !child.matches(OWN_PARTS));
  return [...popups, ...inContainer].filter(isStaying);
}

/** Whether one of these popups is another library's modal, or a part of one. */
export const includesModal = (popups: Element[]): boolean =>
  popups.some(
    (popup) => popup.closest('[aria-modal=true]:not(.cue-modal)') ?? popup.querySelector('[aria-modal=true]'),
  );

/**
 * Escape, or a press on the backdrop, closes one thing. Nothing in the markup tells a date picker, which will close,
 * from a chat bubble that arrived late, which will not. So this watches the popups, and acts only if they all stay.
 */
export function runUnlessPopupCloses(popups: Element[], action: () => void, looksLeft: number = LOOKS): void {
  if (!popups.every(isStaying)) return;
  if (popups.length === 0 || looksLeft === 0) action();
  else startTimeout(() => runUnlessPopupCloses(popups, action, looksLeft - 1), LOOK_EVERY_MS);
}
