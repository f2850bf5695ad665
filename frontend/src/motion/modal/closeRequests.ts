import { listen, stopAll } from '../../shared/listen.ts';
import { topDialog } from './showDialog.ts';

/** Turns each way that a browser would close a dialog into a request, and returns the function that stops. */
export function watchCloseRequests(
  dialog: HTMLDialogElement,
  request: (byEscape: boolean) => void,
): () => void {
  const isTop = (): boolean => topDialog() === dialog;

  // The key rather than the `cancel` event, which a browser lets a page refuse only once in a row.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !isTop()) return;
    const inOtherDialog = (event.target as Element).closest?.('dialog:not(.cue-modal)');
    const hasOpenPopover = [...dialog.querySelectorAll<HTMLElement>('[popover]')].some(
      (element) => element.popover === 'auto' && element.matches(':popover-open'),
    );
    if (inOtherDialog || hasOpenPopover) return;
    event.preventDefault();
    if (!event.repeat) request(true);
  }

  // A phone's Back gesture, or an Escape that the content kept from bubbling. A file input's `cancel` bubbles here too.
  function onCancel(event: Event): void {
    if (event.target !== dialog) return;
    event.preventDefault();
    if (isTop()) request(true);
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (event.defaultPrevented || method?.toLowerCase() !== 'dialog' || form.closest('dialog') !== dialog)
      return;
    event.preventDefault();
    request(false);
  }

  // On the window, so that the content's own handlers have had their say.
  return stopAll(
    listen(window, 'keydown', onKeyDown),
    listen(window, 'submit', onSubmit),
    listen(dialog, 'cancel', onCancel),
  );
}
