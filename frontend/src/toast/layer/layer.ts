import { skipAnimations } from '../../motion/skipAnimations.ts';
import { focusPath } from '../../shared/layers/focusPath.ts';
import {
  ABOVE_REACT_ARIA,
  bringBackInReach,
  DIALOG,
  HIDING_ATTRIBUTES,
  keepFromOtherModals,
} from '../../shared/layers/otherModals.ts';
import { createSeat } from '../../shared/layers/seat.ts';
import { listen, stopAll } from '../../shared/listen.ts';
import { observeAncestors } from '../../shared/observeAncestors.ts';

/** Our modals, native ones and the fullscreen element, unless that is one which cannot show children. */
const MODAL = '.cue-modal[open],:modal:not(video,iframe,canvas,img)';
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

/** Makes the one element that holds a provider's toasts for as long as it is mounted. */
export function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.className = 'cue-layer';
  // Most modal libraries leave `aria-live` elements visible to screen readers.
  layer.setAttribute('aria-live', 'off');
  layer.setAttribute(ABOVE_REACT_ARIA, '');
  // jsdom has no top layer.
  if (typeof layer.showPopover === 'function') layer.popover = 'manual';
  return layer;
}

/** A modal that another one has covered would put the toasts out of reach along with itself. */
const isCovered = (modal: Element): boolean =>
  modal.matches('.cue-modal:is([aria-hidden=true],[inert]):not(:modal)');

/** Moves the layer into the topmost modal whenever that changes, until the returned function is called. */
function followModals(layer: HTMLElement, beforeMove: () => void): () => void {
  const seat = createSeat(layer, beforeMove);
  const observer = new MutationObserver((records) => place(records.map((record) => record.target)));
  let modals: Element[] = [];
  let shadowRoots: ShadowRoot[] = [];

  function place(changed: Node[] = []): void {
    const roots = [document, ...shadowRoots];
    const open = roots.flatMap((root) => [...root.querySelectorAll(MODAL)]);
    // Nothing exposes the top layer's order, so it is the order in which they were seen to open.
    const seen = [...new Set([...modals, ...changed, ...open])];
    modals = open.sort((one, other) => seen.indexOf(one) - seen.indexOf(other));
    const top = modals.findLast((modal) => !layer.contains(modal) && !isCovered(modal));

    seat.moveInto(top ?? document.body);
    bringBackInReach(layer);
    if (!layer.matches(':popover-open')) {
      layer.showPopover();
      // A move restarts CSS animations, which would play every entry again.
      layer.querySelectorAll('[data-state=open]').forEach(skipAnimations);
    }

    observer.disconnect();
    observeAncestors(observer, layer, { childList: true });
    observer.observe(document, { subtree: true, attributeFilter: ['open'] });
    for (const root of shadowRoots) {
      observer.observe(root, {
        subtree: true,
        attributeFilter: ['open'],
        childList: root.contains(top ?? null),
      });
    }
    for (const element of [layer, ...modals]) {
      observer.observe(element, { childList: true, attributeFilter: HIDING_ATTRIBUTES });
    }
  }

  // No query or observer sees into a shadow root. A modal takes focus, so the roots to watch are those around focus.
  function watchRootsAroundFocus(): void {
    const around = focusPath().flatMap((element) => element.shadowRoot ?? []);
    if (around.every((root) => shadowRoots.includes(root))) return;
    const withModals = shadowRoots.filter((root) => modals.some((modal) => root.contains(modal)));
    shadowRoots = [...new Set([...withModals, ...around])];
    place();
  }

  place();
  watchRootsAroundFocus();
  return stopAll(
    listen(window, 'focusin', watchRootsAroundFocus, { capture: true }),
    listen(document, 'fullscreenchange', () => {
      // The fullscreen element has entered the top layer above the toasts, so they must enter it again.
      layer.remove();
      place();
    }),
    () => observer.disconnect(),
    seat.leave,
  );
}

/**
 * Keeps the layer on top and usable until the returned function is called. A modal or a fullscreen element puts
 * everything outside it out of reach, so the layer lives inside the topmost one.
 */
export function attachLayer(layer: HTMLElement, beforeMove: () => void): () => void {
  function movesFromDialogToToast({ target, relatedTarget }: FocusEvent): boolean {
    const leavesDialog = target instanceof Element && target.closest(DIALOG) !== null;
    return leavesDialog && relatedTarget instanceof Node && layer.contains(relatedTarget);
  }

  if (!layer.popover) document.body.append(layer);
  return stopAll(
    layer.popover ? followModals(layer, beforeMove) : () => layer.remove(),
    listen(layer, OWN_EVENTS, (event) => event.stopPropagation(), { passive: true }),
    keepFromOtherModals('focusout', movesFromDialogToToast),
  );
}
