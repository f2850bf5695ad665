'use client';
import { useLayoutEffect, type RefObject } from 'react';
import { isComposing } from '../../../base/events/isComposing.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { useLatest } from '../../../base/react/useLatest.ts';
import { followPageTheme } from '../../../base/theme/followPageTheme.ts';

const MARGIN_PX = 8;

interface PopoverOptions {
  panel: RefObject<HTMLElement | null>;
  button: RefObject<HTMLElement | null>;
  onClose: () => void;
}

function place(panel: HTMLElement, button: HTMLElement): void {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = panel.ownerDocument.documentElement;
  const width = panel.offsetWidth;
  const preferredLeft = left > clientWidth / 2 ? right - width : left;
  // A bell at the foot of a sidebar has its room above it.
  const roomBelow = clientHeight - bottom;
  const opensUpwards = top > roomBelow;
  Object.assign(panel.style, {
    left: `${Math.max(MARGIN_PX, Math.min(preferredLeft, clientWidth - width - MARGIN_PX))}px`,
    top: opensUpwards ? 'auto' : `${bottom + MARGIN_PX}px`,
    bottom: opensUpwards ? `${clientHeight - top + MARGIN_PX}px` : 'auto',
    maxHeight: `min(28rem, ${Math.max(top, roomBelow) - 2 * MARGIN_PX}px)`,
  });
}

/** Shows a panel under its button and above the page. It asks to close on Escape, or on any use of something else. */
export function usePopoverBelow({ panel: panelRef, button: buttonRef, onClose }: PopoverOptions): void {
  const latestOnClose = useLatest(onClose);

  useLayoutEffect(() => {
    const panel = panelRef.current;
    const button = buttonRef.current;
    if (!panel || !button) return;
    // The bell may be in a pop-out window.
    const page = panel.ownerDocument;

    // jsdom has no popovers.
    if (typeof panel.showPopover === 'function') {
      panel.popover = 'manual';
      panel.showPopover();
    }
    place(panel, button);
    panel.focus({ preventScroll: true });

    const closeIfOutside = (event: Event): void => {
      // The path rather than the target, which a shadow root hides.
      const path = event.composedPath();
      if (!path.includes(panel) && !path.includes(button)) latestOnClose.current();
    };

    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isComposing(event)) return;
      event.preventDefault();
      event.stopPropagation();
      button.focus();
      latestOnClose.current();
    };

    return stopAll(
      followPageTheme(panel, button),
      listen(page.defaultView ?? window, ['resize', 'scroll'], () => place(panel, button), {
        capture: true,
        passive: true,
      }),
      listen(page, ['pointerdown', 'focusin'], closeIfOutside),
      listen(page, 'keydown', closeOnEscape, { capture: true }),
    );
  }, [panelRef, buttonRef, latestOnClose]);
}
