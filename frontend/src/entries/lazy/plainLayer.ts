import { createLayer, MODAL } from '../../base/layers/createLayer.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import { BETWEEN_LINES_MS, createLiveRegions } from '../../parts/announce/liveRegions.ts';

/** The element that holds plain toasts. */
export interface PlainLayer {
  element: HTMLElement;
  speak: (text: string, isUrgent: boolean) => void;
  /** Keeps the element in the page until the returned function is called. */
  attach: () => () => void;
}

/** Makes a layer that stays in reach by sitting in the last open modal. It is a small part of what `followModals` does. */
export function createPlainLayer(): PlainLayer {
  const element = createLayer();
  const { write } = createLiveRegions(element);
  let lastTurn = 0;
  element.popover = 'manual';

  function speak(text: string, isUrgent: boolean): void {
    lastTurn = Math.max(lastTurn + BETWEEN_LINES_MS, Date.now());
    startTimeout(() => write([text], isUrgent), lastTurn - Date.now());
  }

  function place(): void {
    const modals = [...document.querySelectorAll(MODAL)];
    const parent = modals.findLast((modal) => !element.contains(modal)) ?? document.body;
    if (element.parentNode === parent) return;
    parent.append(element);
    // jsdom has no popovers.
    element.showPopover?.();
  }

  function attach(): () => void {
    const observer = new MutationObserver(place);
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
    place();
    return () => {
      observer.disconnect();
      element.remove();
    };
  }

  return { element, speak, attach };
}
