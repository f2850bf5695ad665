import { ancestorsOf } from '../../../base/dom/ancestors.ts';
import type { LiveEnd } from '../props.ts';
import { sightOf } from './sight.ts';

/** A bar may float a little way in from the edge. */
const PROBE_DEPTH_PX = 16;

/** The sticky or fixed element that this one is part of, unless it is in the list or around it. */
function barAround(element: Element, list: Element): Element | undefined {
  if (list.contains(element) || element.closest('.cue-new-items')) return undefined;
  return ancestorsOf(element, (box) => box.contains(list)).find((box) =>
    ['sticky', 'fixed'].includes(getComputedStyle(box).position),
  );
}

/**
 * How much of the live edge lies under bars, such as an app's header and a table's sticky head. It is undefined where a
 * hit test cannot tell, as behind a modal.
 */
export function measureCover(list: Element, live: LiveEnd): number | undefined {
  const root = list.getRootNode() as Document | ShadowRoot;
  const { top, bottom, left, right } = sightOf(list, live, 0);
  const rect = list.getBoundingClientRect();
  const x = (Math.max(left, rect.left) + Math.min(right, rect.right)) / 2;

  function reachOf(element: Element): number {
    const bar = barAround(element, list)?.getBoundingClientRect();
    if (!bar) return 0;
    const reach = live === 'start' ? bar.bottom - top : bottom - bar.top;
    // What covers most of the view is a backdrop, and no bar.
    return reach > (bottom - top) / 2 ? 0 : reach;
  }

  function coverFrom(cover: number): number | undefined {
    const depth = cover + PROBE_DEPTH_PX;
    const hits = root.elementsFromPoint(x, live === 'start' ? top + depth : bottom - depth);
    const reach = Math.max(...hits.map(reachOf));
    if (reach > cover) return coverFrom(reach);
    return cover > 0 || hits.some((hit) => list.contains(hit)) ? cover : undefined;
  }

  return coverFrom(0);
}
