import { observeAncestors } from '../../../base/dom/ancestors.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { focusFirstOf, isInReach } from '../../../base/focus/rescueFocus.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { activeModal, type StackedModal } from '../modalStack.ts';
import { panelOf } from '../panelOf.ts';

const canHoldFocus = (element: Element): boolean => isInReach(element) && !element.matches(':disabled');

/**
 * When the control that has focus is removed, disabled or hidden, the browser drops focus on the body. Until the returned
 * function is called, this puts it on the panel instead or, if the control was in a popup, back where it was before.
 */
export function catchDroppedFocus(modal: StackedModal): () => void {
  const panel = (): HTMLElement => panelOf(modal.dialog);
  // The wait lets the content move focus first, as a list does to the next row.
  const checkSoon = (): unknown => startTimeout(check);
  const observer = new MutationObserver(checkSoon);
  let lastFocused: Element = panel();
  let lastInPanel: Element = panel();

  function check(): void {
    if (activeModal() !== modal) return;
    const focused = document.activeElement;
    const isDropped = focused === document.body || focused?.matches(':disabled');
    // If the control could still have focus, then it gave focus up on purpose, as a field does to put a keyboard away.
    if (!isDropped || canHoldFocus(lastFocused)) return;
    focusFirstOf([lastInPanel, panel()].filter(canHoldFocus));
  }

  function noteFocus(): void {
    lastFocused = document.activeElement ?? panel();
    if (panel().contains(lastFocused)) lastInPanel = lastFocused;
    // Not every browser sends an event when the focused element is removed or disabled.
    observer.disconnect();
    observeAncestors(observer, lastFocused, { childList: true, attributeFilter: ['disabled'] });
  }

  noteFocus();
  return stopAll(
    listen(window, 'focusin', noteFocus, { capture: true }),
    listen(window, 'focusout', checkSoon, { capture: true }),
    () => observer.disconnect(),
  );
}
