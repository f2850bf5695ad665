import { stopAll } from '../../base/events/listen.ts';
import { isFocusLost } from '../../base/focus/rescueFocus.ts';
import { watchDialogForms } from './closing/dialogForms.ts';
import { ignoreOpeningKey } from './closing/ignoreOpeningKey.ts';
import { watchEscape } from './closing/watchEscape.ts';
import { catchDroppedFocus } from './focus/catchDroppedFocus.ts';
import { guardFocus } from './focus/guardFocus.ts';
import { returnFocus } from './focus/returnFocus.ts';
import { wrapTab } from './focus/wrapTab.ts';
import { isTopmost, modalStack, type StackedModal } from './modalStack.ts';
import { coverPage } from './page/coverPage.ts';
import { hidePopovers } from './page/hidePopovers.ts';
import { lockScroll, unlockScroll } from './page/scrollLock.ts';
import { shieldFromLayers } from './page/shieldFromLayers.ts';
import { showDialog } from './showDialog.ts';

interface OpenOptions extends Pick<StackedModal, 'dialog' | 'origin' | 'returnTo'> {
  /** Escape was pressed, or a phone's Back gesture made. */
  onEscape: () => void;
  /** A `<form method="dialog">` was submitted. */
  onSubmit: () => void;
}

function refreshAll(): void {
  for (const modal of modalStack()) modal.refresh();
}

/** Shows a dialog and makes it modal. The returned function undoes that, and gives focus back. */
export function openModal({ dialog, origin, returnTo, onEscape, onSubmit }: OpenOptions): () => void {
  const stack = modalStack();
  const modal: StackedModal = { dialog, origin, returnTo, popups: [], refresh: () => cover.refresh() };
  const cover = coverPage(modal);
  if (stack.length === 0) lockScroll();
  stack.push(modal);

  // The shield comes first, because showing the dialog moves focus.
  const removeShield = shieldFromLayers(modal);
  const hideDialog = showDialog(dialog, returnTo.openers[0]);
  refreshAll();
  const stopWatching = stopAll(
    hidePopovers(dialog),
    wrapTab(modal),
    guardFocus(modal, cover),
    catchDroppedFocus(modal),
    ignoreOpeningKey(dialog),
    watchEscape(modal, onEscape),
    watchDialogForms(dialog, onSubmit),
  );

  return () => {
    const wasTopmost = isTopmost(modal);
    const hadFocus = isFocusLost(document) || dialog.contains(document.activeElement);
    stopWatching();
    removeShield();
    cover.remove();
    stack.splice(stack.indexOf(modal), 1);
    hideDialog();
    if (stack.length === 0) unlockScroll();
    refreshAll();

    if (!wasTopmost) return;
    if (hadFocus) returnFocus(returnTo);
    // Focus that is elsewhere was put there on purpose, but it may be in a popup that goes with the content.
    queueMicrotask(() => {
      if (isFocusLost(document)) returnFocus(returnTo);
    });
  };
}
