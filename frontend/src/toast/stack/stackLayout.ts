import { skipAnimations } from '../../motion/skipAnimations.ts';

/** How the stacks are arranged. */
export interface StackOptions {
  gap: number;
  expanded: boolean;
  newestOnTop?: boolean;
}

/** Places the items of sonner's lists. */
export interface StackLayout {
  /** Takes note of items that came or went, or of new options. */
  refresh: (options: StackOptions) => void;
  stop: () => void;
}

const holdsItsPlace = (item: HTMLElement): unknown =>
  item.matches('.cue-slot')
    ? item.querySelector('.cue-toast:not([data-state=leaving]),[data-collapse]')
    : item.dataset.removed !== 'true';

/**
 * sonner measures a toast only when its props change, and has one fixed order. This follows each item's real height,
 * and places it with `translate`, which adds to the transform that sonner swipes with.
 */
export function createStackLayout(layer: HTMLElement): StackLayout {
  let stacks: HTMLElement[][] = [];
  let options: StackOptions;
  const heights = new WeakMap<Element, number>();

  // Runs after layout and before paint. It must not resize anything that it observes.
  function measure(): void {
    for (const items of stacks) {
      const sizes = items.map((item) => item.offsetHeight);
      // Gliding away from a neighbour that grew would overlap it on the way.
      const grew = items.some((item, index) => sizes[index]! > heights.get(item)!);
      let offset = 0;
      items.forEach((item, index) => {
        item.style.translate = `0 calc(var(--lift) * (${offset}px + var(--_backlog, 0px)))`;
        if (!options.expanded) item.style.setProperty('--_front-height', `${sizes[0]}px`);
        if (grew) skipAnimations(item);
        heights.set(item, options.expanded ? sizes[index]! : Infinity);
        offset += options.expanded ? sizes[index]! + options.gap : 10;
      });
    }
  }

  const observer = globalThis.ResizeObserver && new ResizeObserver(measure);
  const stop = (): void => observer?.disconnect();

  return {
    stop,
    refresh(next) {
      options = next;
      stop();
      stacks = [...layer.querySelectorAll('ol.cue-stack')].map((list) => {
        const items = ([...list.children] as HTMLElement[]).filter(holdsItsPlace);
        if (next.expanded && next.newestOnTop === list.matches('[data-y-position=bottom]')) items.reverse();
        items.forEach((item, index) => {
          const depth = next.expanded ? 0 : index;
          // A variable restyles everything inside, so the usual case of one toast sets none.
          item.style.setProperty('--_count', items.length > 1 ? `${items.length}` : '');
          item.style.scale = depth ? `${1 - depth * 0.05}` : '';
          item.toggleAttribute('data-placed', heights.has(item));
          if (!item.toggleAttribute('data-behind', depth > 0)) observer?.observe(item);
        });
        return items;
      });
    },
  };
}
