import { markScrollingParts } from '../card/markScrollingParts.ts';
import { skipAnimations } from '../card/skipAnimations.ts';

/** In a pile, how far each toast peeps out from behind the one before it, and how much smaller it is. */
const PILE_STEP_PX = 10;
const PILE_SHRINK = 0.05;

/** How the stacks are arranged. */
export interface StackOptions {
  gap: number;
  /** False piles the toasts up. */
  isExpanded: boolean;
  newestOnTop?: boolean;
}

/** Places the items of sonner's lists. */
export interface StackLayout {
  /** Takes note of items that came or went, or of new options. */
  refresh: (options: StackOptions) => void;
  stop: () => void;
}

/** Whether an item takes up room. A card that is leaving gives its room up at once, unless it is to collapse. */
function holdsItsPlace(item: HTMLElement): boolean {
  if (!item.matches('.cue-slot')) return item.dataset.removed !== 'true';
  return item.querySelector('.cue-toast[data-state=open],[data-collapse]') !== null;
}

/** The items of one list that take up room, starting from the window's edge. */
function itemsOf(list: HTMLElement, { isExpanded, newestOnTop }: StackOptions): HTMLElement[] {
  const newestFirst = [...list.querySelectorAll<HTMLElement>(':scope > li')].filter(holdsItsPlace);
  const isAtBottom = list.dataset.yPosition === 'bottom';
  const isOldestAtEdge = isExpanded && newestOnTop === isAtBottom;
  return isOldestAtEdge ? newestFirst.reverse() : newestFirst;
}

/**
 * sonner measures a toast only when its props change, and has one fixed order. This follows each item's real height
 * instead, and places the item with `translate`, which adds to the transform that sonner swipes with.
 */
export function createStackLayout(
  layer: HTMLElement,
  reportHeights: (heightsBySlotKey: Map<string, number>) => void,
): StackLayout {
  let stacks: HTMLElement[][] = [];
  let options: StackOptions = { gap: 0, isExpanded: true };
  /** Each item that has been placed, with its height then if the stack was expanded. */
  const placed = new WeakMap<HTMLElement, number | undefined>();

  function place(items: HTMLElement[], heights: number[]): void {
    const { gap, isExpanded } = options;
    // Gliding away from a neighbour that grew would overlap it on the way.
    const hasOneGrown = items.some((item, index) => (heights[index] ?? 0) > (placed.get(item) ?? Infinity));
    let offset = 0;
    items.forEach((item, index) => {
      const height = heights[index] ?? 0;
      item.style.translate = `0 calc(var(--lift) * (${offset}px + var(--_backlog, 0px)))`;
      if (!isExpanded) item.style.setProperty('--_front-height', `${heights[0]}px`);
      if (hasOneGrown) skipAnimations(item);
      placed.set(item, isExpanded ? height : undefined);
      offset += isExpanded ? height + gap : PILE_STEP_PX;
    });
  }

  // This runs between layout and paint, and so must not resize anything that is observed.
  function onResize(): void {
    const heights = stacks.map((items) => items.map((item) => item.offsetHeight));
    // A card behind another in a pile has been given that one's height, which says nothing about its own.
    const cards = [...layer.querySelectorAll<HTMLElement>('.cue-slot:not([data-behind]) .cue-toast')];
    const heightsBySlotKey = new Map(cards.map((card) => [card.id, card.offsetHeight]));
    markScrollingParts(cards);
    stacks.forEach((items, index) => place(items, heights[index] ?? []));
    reportHeights(heightsBySlotKey);
  }

  // jsdom has no ResizeObserver, and no layout to follow.
  const observer = globalThis.ResizeObserver ? new ResizeObserver(onResize) : undefined;

  function refresh(next: StackOptions): void {
    options = next;
    stacks = [...layer.querySelectorAll<HTMLElement>('ol.cue-stack')].map((list) => itemsOf(list, next));
    // Observing an element afresh makes the browser report it before the next paint.
    observer?.disconnect();
    for (const card of layer.querySelectorAll('[data-state=measuring]')) observer?.observe(card);
    for (const item of layer.querySelectorAll('[data-bridged]')) item.removeAttribute('data-bridged');
    for (const items of stacks) {
      const topmost = items[0]?.dataset.yPosition === 'top' ? items[0] : items.at(-1);
      items.forEach((item, index) => {
        const depth = next.isExpanded ? 0 : index;
        item.style.scale = depth > 0 ? `${1 - depth * PILE_SHRINK}` : '';
        item.toggleAttribute('data-placed', placed.has(item));
        item.toggleAttribute('data-behind', depth > 0);
        item.toggleAttribute('data-bridged', next.isExpanded && item !== topmost);
        if (depth === 0) observer?.observe(item);
      });
    }
  }

  return { refresh, stop: () => observer?.disconnect() };
}
