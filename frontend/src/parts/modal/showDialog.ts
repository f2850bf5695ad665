import { hasLayout } from '../../base/environment/hasLayout.ts';
import { listen } from '../../base/events/listen.ts';
import { tryFocus } from './focus/focusInside.ts';

/** StrictMode, Suspense and Activity close and reopen a dialog whose content stays. */
const lastFocused = /* @__PURE__ */ new WeakMap<HTMLDialogElement, Element>();

/** Whether a dialog that was just shown cannot cover the page from where it is, whatever its z-index. */
function needsTopLayer(dialog: HTMLDialogElement, opener: Element | undefined): boolean {
  const { body, fullscreenElement } = document;
  // Showing a dialog focuses it, unless a native modal has made it inert, or a focus trap will not let go.
  const wasDeniedFocus = !dialog.contains(document.activeElement);
  const isUnderFullscreen = Boolean(fullscreenElement && !fullscreenElement.contains(dialog));
  const isUnderPopover = Boolean(
    opener?.closest('[popover=manual]:not(.cue-layer)')?.getClientRects().length,
  );
  // A transform makes the body the box that fixed elements are placed in.
  const wouldScrollWithPage = getComputedStyle(body).transform !== 'none';
  return wasDeniedFocus || isUnderFullscreen || isUnderPopover || wouldScrollWithPage;
}

/**
 * `showModal()` makes the rest of the document inert, and with it every popup that the content later portals to the
 * body. So it is used only where nothing else would do.
 */
function show(dialog: HTMLDialogElement, opener: Element | undefined): void {
  if (!hasLayout()) {
    // jsdom has the element but not its methods.
    dialog.setAttribute('open', '');
    return;
  }
  dialog.show();
  if (!needsTopLayer(dialog, opener)) return;
  dialog.close();
  dialog.showModal();
}

/** Opens a dialog, and keeps it open until the returned function is called. */
export function showDialog(dialog: HTMLDialogElement, opener: Element | undefined): () => void {
  show(dialog, opener);
  tryFocus(lastFocused.get(dialog));

  // The browser closes a dialog by itself at times, but only `isOpen` may.
  const stopReopening = listen(dialog, 'close', () => {
    if (!dialog.open) show(dialog, opener);
  });

  return () => {
    const focused = document.activeElement;
    if (focused && dialog.contains(focused)) lastFocused.set(dialog, focused);
    stopReopening();
    dialog.close?.();
    dialog.removeAttribute('open');
  };
}
