import { listen } from '../../../base/events/listen.ts';

/** Whether a submit comes from a `<form method="dialog">`, or a button with that `formmethod`, that would close a dialog. */
function wouldClose({ target: form, submitter }: SubmitEvent, dialog: Element): boolean {
  if (!(form instanceof Element) || form.closest('dialog') !== dialog) return false;
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  return method?.toLowerCase() === 'dialog';
}

/** Calls `onSubmit` in place of letting such a form close the dialog, until the returned function is called. */
export function watchDialogForms(dialog: Element, onSubmit: () => void): () => void {
  // On the window, so that the content's own handlers have had their say.
  return listen<SubmitEvent>(window, 'submit', (event) => {
    if (event.defaultPrevented || !wouldClose(event, dialog)) return;
    event.preventDefault();
    onSubmit();
  });
}
