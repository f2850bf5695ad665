// A panel at an edge has its buttons just where toasts land. This tells `stack.css` how far to keep from each edge.
import { stopAll } from '../../../base/events/listen.ts';

const GAP_PX = 16;
/** With less room than this beside a panel, or above it, the stacks stay where they are. */
const LEAST_WIDTH_PX = 300;
const LEAST_HEIGHT_PX = 140;
/** The usual width of a stack. */
const FULL_WIDTH_PX = 380;

/** Keeps a layer's stacks clear of our modals' panels. */
export interface EdgePanels {
  /** Takes the modals that are open now. */
  follow: (modals: Element[]) => void;
  stop: () => void;
}

const panelOf = (modal: Element): HTMLElement | null => modal.querySelector(':scope > .cue-modal-panel');

/** The pixels that panels take from each edge, and the width of the widest at the bottom. */
function measure(modals: Element[]): Record<'left' | 'right' | 'bottom' | 'bottomWidth', number> {
  const taken = { left: 0, right: 0, bottom: 0, bottomWidth: 0 };
  for (const modal of modals) {
    const panel = panelOf(modal);
    const placement = modal.getAttribute('data-placement');
    if (!panel || !modal.matches('[data-state=open]')) continue;
    // These sizes leave out the transform with which the panel slides in.
    const { offsetWidth, offsetHeight } = panel;
    if (placement === 'bottom') {
      taken.bottom = Math.max(taken.bottom, offsetHeight);
      taken.bottomWidth = Math.max(taken.bottomWidth, offsetWidth);
    } else if (placement === 'start' || placement === 'end') {
      const leftPlacement = getComputedStyle(modal).direction === 'rtl' ? 'end' : 'start';
      const side = placement === leftPlacement ? 'left' : 'right';
      taken[side] = Math.max(taken[side], offsetWidth);
    }
  }
  return taken;
}

/** Makes the watcher for one layer. It measures nothing while no modal of ours is open. */
export function avoidEdgePanels(layer: HTMLElement): EdgePanels {
  let modals: Element[] = [];
  const changes = new MutationObserver(() => follow(modals));
  // jsdom has no ResizeObserver, and no layout to follow.
  const sizes = globalThis.ResizeObserver ? new ResizeObserver(keepClear) : undefined;

  function setPixels(name: string, pixels: number | false): void {
    layer.style.setProperty(name, pixels ? `${pixels}px` : null);
  }

  function keepClear(): void {
    const { left, right, bottom, bottomWidth } = measure(modals);
    const fitsBeside = left + right > 0 && innerWidth - left - right >= LEAST_WIDTH_PX + 2 * GAP_PX;
    const fitsAbove = bottom > 0 && innerHeight - bottom >= LEAST_HEIGHT_PX + 2 * GAP_PX;
    const areCornersFree = bottom > 0 && (innerWidth - bottomWidth) / 2 >= FULL_WIDTH_PX + 2 * GAP_PX;
    setPixels('--_clear-left', fitsBeside && left + GAP_PX);
    setPixels('--_clear-right', fitsBeside && right + GAP_PX);
    setPixels('--_clear-bottom', fitsAbove && bottom + GAP_PX);
    // A wide `offset` on the other side must not squeeze a stack to nothing.
    setPixels('--_least-width', fitsBeside && LEAST_WIDTH_PX);
    layer.toggleAttribute('data-corners-free', areCornersFree);
  }

  const stop = stopAll(
    () => changes.disconnect(),
    () => sizes?.disconnect(),
  );

  function follow(open: Element[]): void {
    stop();
    modals = open.filter((modal) => modal.matches('.cue-modal'));
    if (modals.length === 0) keepClear();
    for (const modal of modals) {
      changes.observe(modal, { attributeFilter: ['data-state', 'data-placement', 'dir'] });
      // Observing an element afresh makes the browser report it before the next paint. The modal is as large as the window.
      for (const box of [modal, panelOf(modal)]) if (box) sizes?.observe(box, { box: 'border-box' });
    }
  }

  return { follow, stop };
}
