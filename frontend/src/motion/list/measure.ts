/** The part of the window in which a list can be seen. */
export interface View {
  top: number;
  bottom: number;
}

/** The window, cut down to the element that scrolls the list. */
export function viewOf(scroller: Element): View {
  if (scroller === document.scrollingElement) return { top: 0, bottom: innerHeight };
  const { top, bottom } = scroller.getBoundingClientRect();
  return { top: Math.max(top, 0), bottom: Math.min(bottom, innerHeight) };
}

/** The children in view, by index. They run downwards, so a binary search spares measuring the rest. */
export function measureVisible({ children }: Element, view: View): Map<number, DOMRect> {
  let low = 0;
  for (let high = children.length; low < high;) {
    const middle = (low + high) >> 1;
    if (children[middle]!.getBoundingClientRect().bottom > view.top) high = middle;
    else low = middle + 1;
  }
  const visible = new Map<number, DOMRect>();
  for (let index = low; index < children.length; index++) {
    const rect = children[index]!.getBoundingClientRect();
    if (rect.top >= view.bottom) break;
    if (rect.right > 0 && rect.left < innerWidth) visible.set(index, rect);
  }
  return visible;
}
