'use client';
import { useEffect, type RefObject } from 'react';
import { listen, stopAll } from '../../shared/listen.ts';

const MARGIN = 8;

/** While open, shows a panel under its button, above the page, and closes it on Escape or on use of anything else. */
export function usePopoverBelow(
  open: boolean,
  panelRef: RefObject<HTMLElement | null>,
  buttonRef: RefObject<HTMLElement | null>,
  setOpen: (open: boolean) => void,
): void {
  useEffect(() => {
    const panel = panelRef.current;
    const button = buttonRef.current;
    if (!open || !panel || !button) return;

    const place = (): void => {
      const { left, right, top, bottom } = button.getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      const width = panel.offsetWidth;
      const x = left > clientWidth / 2 ? right - width : left;
      // A bell at the foot of a sidebar has its room above it.
      const above = top > clientHeight - bottom;
      Object.assign(panel.style, {
        left: `${Math.max(MARGIN, Math.min(x, clientWidth - width - MARGIN))}px`,
        top: above ? 'auto' : `${bottom + MARGIN}px`,
        bottom: above ? `${clientHeight - top + MARGIN}px` : 'auto',
        maxHeight: `min(28rem, ${(above ? top : clientHeight - bottom) - 2 * MARGIN}px)`,
      });
    };

    if (panel.showPopover as unknown) {
      panel.popover = 'manual';
      panel.showPopover();
    }
    place();
    panel.focus({ preventScroll: true });

    return stopAll(
      listen(window, ['resize', 'scroll'], place, { capture: true, passive: true }),
      listen(document, ['pointerdown', 'focusin'], ({ target }) => {
        if (!panel.contains(target as Node) && !button.contains(target as Node)) setOpen(false);
      }),
      listen<KeyboardEvent>(
        document,
        'keydown',
        (event) => {
          if (event.key !== 'Escape') return;
          event.preventDefault();
          button.focus();
          setOpen(false);
        },
        { capture: true },
      ),
    );
  }, [open, panelRef, buttonRef, setOpen]);
}
