import { listen } from '../../shared/listen.ts';

/** Each dialog on screen, with what had focus before it. */
const openers = /* @__PURE__ */ new Map<HTMLDialogElement, HTMLElement | null>();
/** StrictMode and Suspense close and reopen a dialog whose content stays. */
const lastFocused = /* @__PURE__ */ new WeakMap<HTMLDialogElement, HTMLElement>();

/** The topmost modal that is not leaving. */
export const topDialog = (): HTMLDialogElement | undefined =>
  [...openers.keys()].findLast((dialog) => dialog.dataset.state === 'open');

/** Attributes rather than inline styles, which another library's lock could save and put back. */
function lockScroll(locked: boolean): void {
  const { documentElement: root, body } = document;
  if (locked) {
    root.toggleAttribute('data-cue-gutter', innerWidth > root.clientWidth);
    // Where the window takes its overflow from the body, locking the root would unstick sticky elements.
    (getComputedStyle(root).overflowY === 'visible' ? body : root).setAttribute('data-cue-locked', '');
  } else {
    root.removeAttribute('data-cue-gutter');
    for (const element of [root, body]) element.removeAttribute('data-cue-locked');
  }
}

/** Opens a dialog as a modal and locks the page. The returned function undoes both and gives focus back. */
export function showDialog(dialog: HTMLDialogElement): () => void {
  // jsdom has the element but not its methods.
  const open = (): void => (dialog.showModal ? dialog.showModal() : dialog.setAttribute('open', ''));
  if (!openers.size) lockScroll(true);
  openers.set(dialog, document.activeElement as HTMLElement | null);
  open();

  lastFocused.get(dialog)?.focus();

  // The browser closes a dialog by itself at times, but only `isOpen` may.
  const stopReopening = listen(dialog, 'close', () => dialog.open || open());

  return () => {
    const opener = openers.get(dialog);
    const focused = document.activeElement as HTMLElement;
    if (dialog.contains(focused)) lastFocused.set(dialog, focused);
    openers.delete(dialog);
    // A modal opened from this one now owes focus to this one's opener.
    for (const [other, itsOpener] of openers) if (dialog.contains(itsOpener)) openers.set(other, opener!);
    stopReopening();
    dialog.close?.();
    if (!openers.size) lockScroll(false);
    opener?.focus?.({ preventScroll: true });
  };
}
