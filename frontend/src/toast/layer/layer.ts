import { listen, observeAncestors, stopAll } from '../../shared/listen.ts';
import { skipAnimations } from '../../motion/skipAnimations.ts';

/** Makes the one element that holds a provider's toasts for as long as it is mounted. */
export function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.className = 'cue-layer';
  // Modal libraries leave `aria-live` elements visible to screen readers.
  layer.setAttribute('aria-live', 'off');
  if (layer.showPopover as unknown) layer.popover = 'manual';
  return layer;
}

/**
 * Keeps the layer on top and usable until the returned function is called. A modal dialog or a fullscreen element
 * makes everything outside it inert, so the layer lives inside the topmost one.
 */
export function attachLayer(layer: HTMLElement, beforeMove: () => void): () => void {
  let modals: Element[] = [];
  const observer = new MutationObserver((records) =>
    place(records.map((record) => record.target as Element)),
  );

  function place(changed: Element[] = []): void {
    // Nothing exposes the top layer's order, so it is the order in which they were seen to open.
    // A fullscreen video or frame cannot show children, and jsdom has no top layer at all.
    const all = layer.popover ? [...document.querySelectorAll(':modal:not(video,iframe,canvas,img)')] : [];
    modals = [...new Set([...modals, ...changed, ...all])].filter((modal) => all.includes(modal));
    const host = modals.findLast((modal) => !layer.contains(modal)) ?? document.body;
    if (layer.parentNode !== host) {
      beforeMove();
      host.append(layer);
    }
    if (layer.popover && !layer.matches(':popover-open')) {
      layer.showPopover();
      // A move restarts CSS animations, which would play every entry again.
      layer.querySelectorAll('[data-state=open]').forEach(skipAnimations);
    }
    observer.disconnect();
    if (!layer.popover) return;
    observer.observe(document, { subtree: true, attributeFilter: ['open'] });
    observeAncestors(observer, layer, { childList: true });
  }

  place();
  return stopAll(
    listen(document, 'fullscreenchange', () => {
      layer.remove();
      place();
    }),
    // Other libraries' modals close on a press outside, pull focus back, and block scrolling, all from the document.
    listen(
      layer,
      ['pointerdown', 'mousedown', 'touchstart', 'touchmove', 'wheel', 'click', 'focusin', 'focusout'],
      (event) => event.stopPropagation(),
      {
        passive: true,
      },
    ),
    listen<FocusEvent>(document.documentElement, 'focusout', (event) => {
      const leavesModal = (event.target as Element).closest('[role$=dialog]');
      if (leavesModal && layer.contains(event.relatedTarget as Node)) event.stopPropagation();
    }),
    () => {
      observer.disconnect();
      layer.remove();
    },
  );
}
