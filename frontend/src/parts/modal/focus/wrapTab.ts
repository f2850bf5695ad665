import { includesModal, openPopups } from '../closing/popups.ts';
import type { StackedModal } from '../modalStack.ts';
import { panelOf } from '../panelOf.ts';
import { focusTabStop } from './focusInside.ts';

/** These are worked with the arrow keys, and close when Tab is pressed. */
const LIST = '[role=listbox],[role=menu]';

function createEdge(onFocus: (event: FocusEvent) => void): HTMLElement {
  const edge = document.createElement('span');
  edge.className = 'cue-modal-edge';
  edge.tabIndex = 0;
  edge.addEventListener('focus', onFocus);
  return edge;
}

/**
 * Makes Tab wrap round, until the returned function is called. There is an unseen tab stop at each end of the dialog,
 * so the browser decides the order, and it works from inside a frame, whose keys we never hear.
 */
export function wrapTab(modal: StackedModal): () => void {
  const { dialog } = modal;

  /** Popups such as a captcha come after the dialog's own controls. Another kit's modal has a round of its own. */
  function popupsInTabOrder(): Element[] {
    const popups = openPopups(modal).filter((popup) => !dialog.contains(popup));
    return includesModal(popups)
      ? []
      : popups.filter((popup) => !popup.matches(LIST) && !popup.querySelector(LIST));
  }

  function focusEnd(which: 'first' | 'last', containers: Element[]): void {
    if (!focusTabStop(which, ...containers)) panelOf(dialog).focus();
  }

  const start = createEdge(() => focusEnd('last', [dialog, ...popupsInTabOrder()]));
  const end = createEdge(({ relatedTarget }) => {
    const isBackFromPopup = relatedTarget instanceof Node && !dialog.contains(relatedTarget);
    if (isBackFromPopup) focusEnd('last', [dialog]);
    else focusEnd('first', [...popupsInTabOrder(), dialog]);
  });

  // The toasts, and popups in `useModalContainer()`, are added to the end of the dialog.
  function keepEndLast(): void {
    if (dialog.lastChild !== end) dialog.append(end);
  }
  const observer = new MutationObserver(keepEndLast);

  dialog.prepend(start);
  keepEndLast();
  observer.observe(dialog, { childList: true });
  return () => {
    observer.disconnect();
    start.remove();
    end.remove();
  };
}
