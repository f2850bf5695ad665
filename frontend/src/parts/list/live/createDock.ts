import type { LiveEnd } from '../props.ts';
import type { Sight } from './sight.ts';

/** With less of the list in sight than this, the button would lie on something else. */
const LEAST_ROOM_PX = 48;

/**
 * The line along a list's live edge that holds the button. It is beside the list, so that it is in the same theme, dialog
 * and tab order, and out of the flow, so that it moves nothing. `position: sticky` would take a grid's cell or a flex
 * gap, and does not work through a wrapper with an `overflow`, which most tables have.
 */
export interface Dock {
  element: HTMLElement;
  /** Puts it in the page, if it is not there, and at the edge of what is in sight. */
  place: (list: Element, sight: Sight) => void;
  /** Hides it until it is next placed. */
  hide: () => void;
}

function insertBeside(list: Element, element: Element, live: LiveEnd): void {
  const neighbour = list.localName === 'tbody' ? (list.parentElement ?? list) : list;
  const { top } = neighbour.getBoundingClientRect();
  if (live === 'start') neighbour.before(element);
  // A rule such as `* + *` may give the list a margin once it has a sibling before it.
  if (live === 'end' || neighbour.getBoundingClientRect().top !== top) neighbour.after(element);
}

/** Makes the dock of one list. */
export function createDock(page: Document, live: LiveEnd): Dock {
  const element = page.createElement('div');
  const { style } = element;
  element.className = 'cue-new-items';
  element.dataset.edge = live;
  // The list may be inside a live region, which would speak each new count.
  element.setAttribute('aria-live', 'off');
  let x = 0;
  let y = 0;
  let scroller: Element | undefined;

  function place(list: Element, sight: Sight): void {
    if (!element.isConnected || scroller !== sight.scroller) {
      scroller = sight.scroller;
      style.position = 'absolute';
      if (!element.isConnected) insertBeside(list, element, live);
      // Absolute keeps up with a box as the page scrolls, but must not scroll with the rows.
      if (sight.scroller.contains(element.offsetParent)) style.position = 'fixed';
    }
    const rect = list.getBoundingClientRect();
    const [top, bottom] = [Math.max(rect.top, sight.top), Math.min(rect.bottom, sight.bottom)];
    const [left, right] = [Math.max(rect.left, sight.left), Math.min(rect.right, sight.right)];
    // It goes by where it is now, because any ancestor may be what it is placed in.
    const now = element.getBoundingClientRect();
    x += Math.round(left - now.left);
    y += Math.round((live === 'start' ? top : bottom) - now.top);
    style.translate = `${x}px ${y}px`;
    style.width = `${Math.max(right - left, 0)}px`;
    element.toggleAttribute('data-out-of-sight', bottom - top < LEAST_ROOM_PX);
  }

  return { element, place, hide: () => element.setAttribute('data-out-of-sight', '') };
}
