import { ancestorsAcrossRoots } from '../../../base/dom/ancestors.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';

interface LayoutListeners {
  /** Gets the box that scrolled, which is the list or one around it. */
  onScroll: (box: Element | null) => void;
  /** The list, the window or something between them has another size. */
  onResize: () => void;
}

/** Tells of whatever may move a list's rows on screen, and returns the function that stops. */
export function watchLayout(list: Element, { onScroll, onResize }: LayoutListeners): () => void {
  const page = list.ownerDocument;
  // jsdom has no `ResizeObserver`.
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onResize);
  const stops = [
    () => observer?.disconnect(),
    listen(page.defaultView ?? undefined, 'resize', onResize),
    listen(page, 'scroll', () => onScroll(page.scrollingElement)),
  ];
  for (const box of ancestorsAcrossRoots(list)) {
    observer?.observe(box);
    stops.push(listen(box, 'scroll', () => onScroll(box)));
  }
  return stopAll(...stops);
}
