import { isComposing } from '../../../base/events/isComposing.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { activeModal, type StackedModal } from '../modalStack.ts';
import { includesModal, layerOf, openPopups, runUnlessPopupCloses } from './popups.ts';

/** Whether the key was pressed in something that closes by itself: a popup outside the dialog, or a native one in it. */
function isForAnotherLayer(event: Event, dialog: HTMLElement): boolean {
  const hasOpenPopover = [...dialog.querySelectorAll<HTMLElement>('[popover]')].some(
    (element) => element.popover === 'auto' && element.matches(':popover-open'),
  );
  const layer = layerOf(event);
  const isInAnother =
    layer && !layer.matches('.cue-modal') && (layer.matches('dialog') || !dialog.contains(layer));
  return hasOpenPopover || Boolean(isInAnother);
}

/**
 * Calls `onEscape` for Escape and for a phone's Back gesture, until the returned function is called.
 *
 * It reads the key rather than the dialog's `cancel` event, which a browser lets a page refuse only once in a row. What
 * is open is noted as the key goes down the tree, and the decision is made once the content has had its say.
 */
export function watchEscape(modal: StackedModal, onEscape: () => void): () => void {
  const { dialog } = modal;
  let isKeyInFlight = false;
  let pendingDecision: (() => void) | undefined;

  function requestIfActive(): void {
    if (activeModal() === modal) onEscape();
  }

  function prepareDecision(event: KeyboardEvent): (() => void) | undefined {
    const popups = openPopups(modal);
    if (isComposing(event) || includesModal(popups) || isForAnotherLayer(event, dialog)) return;
    const field = event.target instanceof Element ? event.target.closest('[aria-expanded=true]') : null;
    const isInInlinePopup = layerOf(event)?.matches('.cue-modal') === false;

    return () => {
      const fieldClosedItsList = field !== null && !field.matches('[aria-expanded=true]');
      // This runs after the event has ended only if something stopped the key from bubbling.
      const wasStopped = event.eventPhase === Event.NONE;
      if (event.defaultPrevented || fieldClosedItsList || (isInInlinePopup && wasStopped)) return;
      if (popups.length === 0) event.preventDefault();
      if (!event.repeat) runUnlessPopupCloses(popups, requestIfActive);
    };
  }

  function decide(): void {
    const decision = pendingDecision;
    pendingDecision = undefined;
    decision?.();
  }

  function onKeyGoingDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    decide();
    if (activeModal() === modal) pendingDecision = prepareDecision(event);
    // Left alone, the browser would also take the key as a request to close, even where it was meant for a popup.
    isKeyInFlight = true;
    dialog.setAttribute('closedby', 'none');
    startTimeout(() => {
      isKeyInFlight = false;
      dialog.setAttribute('closedby', 'closerequest');
      // If something stopped the key from bubbling, nothing has been decided yet.
      decide();
    });
  }

  function onCancel(event: Event): void {
    // A file input's `cancel` bubbles here too.
    if (event.target !== dialog) return;
    event.preventDefault();
    if (!isKeyInFlight) requestIfActive();
  }

  // This is what makes a phone's Back gesture fire `cancel` on a dialog that was not opened with `showModal()`.
  dialog.setAttribute('closedby', 'closerequest');
  return stopAll(
    listen(window, 'keydown', onKeyGoingDown, { capture: true }),
    listen(window, 'keydown', decide),
    listen(dialog, 'cancel', onCancel),
  );
}
