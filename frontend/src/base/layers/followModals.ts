import { observeAncestors } from '../dom/ancestors.ts';
import { listen, stopAll } from '../events/listen.ts';
import { MODAL } from './createLayer.ts';
import { focusPath } from './focusPath.ts';
import { bringBackInReach, HIDING_ATTRIBUTES } from './otherModals.ts';
import { createSeat } from './seat.ts';

/** What the owner of a layer hears of its moves. */
export interface LayerListeners {
  beforeMove: () => void;
  /** Runs whenever the open modals may have changed. By then the layer is in its place. */
  onPlaced?: (modals: Element[]) => void;
}

/** Whether there is a top layer. jsdom has none, and no modal puts anything out of reach there. */
export const hasTopLayer = (): boolean => typeof HTMLElement.prototype.showPopover === 'function';

/** A modal that another one has covered would put the layer out of reach along with itself. */
const isCovered = (modal: Element): boolean =>
  modal.matches('.cue-modal:is([aria-hidden=true],[inert]):not(:modal)');

const holdsFocus = (modal: Element): boolean => focusPath().some((focused) => modal.contains(focused));

/**
 * A modal or a fullscreen element puts everything outside it out of reach. So this keeps a layer inside the topmost
 * one, or else in the body, until the returned function is called.
 */
export function followModals(layer: HTMLElement, { beforeMove, onPlaced }: LayerListeners): () => void {
  if (!hasTopLayer()) {
    beforeMove();
    document.body.append(layer);
    return () => layer.remove();
  }

  const seat = createSeat(layer, beforeMove);
  const observer = new MutationObserver((records) => place(records.map((record) => record.target)));
  let modals: Element[] = [];
  let shadowRoots: ShadowRoot[] = [];

  function place(changed: Node[] = []): void {
    const roots = [document, ...shadowRoots];
    const open = roots.flatMap((root) => [...root.querySelectorAll(MODAL)]);
    // Nothing exposes the top layer's order, so it is the order in which they were seen to open. Of those that were
    // open before the layer came, the one with focus is the topmost.
    const seen = [
      ...new Set([...modals, ...changed, ...open.filter((modal) => !holdsFocus(modal)), ...open]),
    ];
    modals = open.sort((one, other) => seen.indexOf(one) - seen.indexOf(other));
    const top = modals.findLast((modal) => !layer.contains(modal) && !isCovered(modal));

    seat.moveInto(top ?? document.body);
    bringBackInReach(layer);
    onPlaced?.(modals);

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
      // The fullscreen element has entered the top layer above a layer that is a popover, which must enter it again.
      layer.remove();
      place();
    }),
    () => observer.disconnect(),
    seat.leave,
  );
}
