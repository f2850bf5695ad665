import { listen, stopAll } from '../../../base/events/listen.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { includesModal } from '../closing/popups.ts';
import { isLeaving, isTopmost, type StackedModal } from '../modalStack.ts';
import type { Cover } from '../page/coverPage.ts';
import { panelOf } from '../panelOf.ts';
import { focusTabStop, tryFocus } from './focusInside.ts';

/** Sends focus back whenever it lands in the page behind a modal, until the returned function is called. */
export function guardFocus(modal: StackedModal, cover: Cover): () => void {
  const { dialog, returnTo } = modal;
  /** Set only during a press of Tab: the end of the dialog that focus wraps to. */
  let tabTo: 'first' | 'last' | undefined;
  let isSendingBack = false;

  const isInDialog = (target: EventTarget | null): boolean =>
    target instanceof Node && dialog.contains(target);
  // Another kit's modal above ours has a guard of its own, which must see focus leave.
  const isGuarding = (): boolean => isTopmost(modal) && !isLeaving(modal) && !includesModal(modal.popups);

  function sendBack(from: EventTarget | null): void {
    const wentBack =
      !tabTo && from instanceof Element && !cover.isBehind(from) && tryFocus(from, { preventScroll: true });
    if (!wentBack && !focusTabStop(tabTo ?? 'first', dialog)) panelOf(dialog).focus();
  }

  function onFocusIn(event: FocusEvent): void {
    const { target, relatedTarget } = event;
    if (isSendingBack || !isTopmost(modal)) return;
    // A popup often takes focus in the same moment as it appears, before any observer has reported it.
    const staysInDialog = isInDialog(target) && isInDialog(relatedTarget);
    if (!staysInDialog && !tabTo) cover.refresh();
    if (!isGuarding() || !cover.isBehind(target)) return;

    event.stopPropagation();
    if (!tabTo && target instanceof Element) returnTo.attempted = target;
    // A focus trap in the page could pull focus out again at once, and the two would never stop.
    isSendingBack = true;
    sendBack(relatedTarget);
    isSendingBack = false;
  }

  // Focus is about to come straight back, so a field must not take this as its cue to validate or to close its list.
  function onFocusOut(event: FocusEvent): void {
    const isStolen = !tabTo && isInDialog(event.target) && cover.isBehind(event.relatedTarget);
    if (!isStolen || !isGuarding()) return;
    cover.refresh();
    if (cover.isBehind(event.relatedTarget)) event.stopPropagation();
  }

  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key !== 'Tab') return;
    tabTo = shiftKey ? 'last' : 'first';
    startTimeout(() => (tabTo = undefined));
  }

  return stopAll(
    listen(window, 'focusin', onFocusIn, { capture: true }),
    listen(window, 'focusout', onFocusOut, { capture: true }),
    listen(window, 'keydown', onKeyDown, { capture: true }),
  );
}
