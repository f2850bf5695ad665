import { listen, stopAll } from '../../../base/events/listen.ts';
import { followModals, hasTopLayer, type LayerListeners } from '../../../base/layers/followModals.ts';
import { DIALOG, keepFromOtherModals } from '../../../base/layers/otherModals.ts';
import { skipAnimations } from '../card/skipAnimations.ts';

/** Other libraries' modals would take these as a press outside, an escape of focus, or a scroll to block. */
const OWN_EVENTS = [
  'pointerdown',
  'mousedown',
  'touchstart',
  'touchmove',
  'wheel',
  'click',
  'focusin',
  'focusout',
];

/** Keeps the layer of a provider's toasts on top and usable, until the returned function is called. */
export function attachLayer(layer: HTMLElement, listeners: LayerListeners): () => void {
  function onPlaced(modals: Element[]): void {
    listeners.onPlaced?.(modals);
    if (layer.matches(':popover-open')) return;
    layer.showPopover();
    // A move restarts CSS animations, which would play every entry again.
    layer.querySelectorAll('[data-state=open]').forEach(skipAnimations);
  }

  function movesFromDialogToToast({ target, relatedTarget }: FocusEvent): boolean {
    const leavesDialog = target instanceof Element && target.closest(DIALOG) !== null;
    return leavesDialog && relatedTarget instanceof Node && layer.contains(relatedTarget);
  }

  if (hasTopLayer()) layer.popover = 'manual';
  return stopAll(
    followModals(layer, { ...listeners, onPlaced }),
    listen(layer, OWN_EVENTS, (event) => event.stopPropagation(), { passive: true }),
    keepFromOtherModals('focusout', movesFromDialogToToast),
  );
}
