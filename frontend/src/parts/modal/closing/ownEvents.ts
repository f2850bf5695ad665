import type { ComponentProps, SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';

/**
 * React events bubble through a portal, to the components that rendered the modal. This stops one there and then.
 * `stopPropagation()` would stop the native event too, which popups need on the document to see a press outside.
 */
export function keepFromAncestors(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

function keepIfOnDialog(event: SyntheticEvent): void {
  if (event.target === event.currentTarget) keepFromAncestors(event);
}

/** A field with no form of its own in the modal may well be a part of the form around the modal. */
function keepIfInOwnForm(event: SyntheticEvent): void {
  if (event.target instanceof Element && event.target.closest('form')) keepFromAncestors(event);
}

/** Handlers for the dialog, which keep what the modal has dealt with from acting on its React ancestors as well. */
export const ownEvents: ComponentProps<'dialog'> = {
  onCancel: keepIfOnDialog,
  onClose: keepIfOnDialog,
  onKeyDown(event) {
    if (event.key === 'Escape' || event.key === 'Tab') keepFromAncestors(event);
    else if (event.key === 'Enter') keepIfInOwnForm(event);
  },
  onSubmit: keepFromAncestors,
  onReset: keepFromAncestors,
  onInvalid: keepIfInOwnForm,
  onInput: keepIfInOwnForm,
  onChange: keepIfInOwnForm,
  // In a row that opens the modal on a click, the content's own Close button would open it again. React holds back a
  // click's updates until every handler has run, so they are applied now, to see whether this click closed it.
  onClick(event) {
    const { target, currentTarget: dialog, isTrusted, detail } = event;
    const isFromPerson = isTrusted || detail > 0;
    if (isFromPerson && target instanceof Element && target.closest('button,a,[role=button]'))
      flushSync(() => {});
    const hasClosed = dialog.dataset.state !== 'open' || !dialog.isConnected;
    if (hasClosed) keepFromAncestors(event);
  },
};
