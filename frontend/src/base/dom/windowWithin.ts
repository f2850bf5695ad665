/** A rectangle in the window. */
export type Edges = Record<'top' | 'right' | 'bottom' | 'left', number>;

/** The part of a page's window that lies inside all of these boxes. */
export function windowWithin(page: Document, boxes: Element[]): Edges {
  const { innerWidth, innerHeight } = page.defaultView ?? window;
  const rects = boxes.map((box) => box.getBoundingClientRect());
  return {
    top: Math.max(0, ...rects.map(({ top }) => top)),
    right: Math.min(innerWidth, ...rects.map(({ right }) => right)),
    bottom: Math.min(innerHeight, ...rects.map(({ bottom }) => bottom)),
    left: Math.max(0, ...rects.map(({ left }) => left)),
  };
}
