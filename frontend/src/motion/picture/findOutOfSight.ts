/** Further than any exit slides. */
const MARGIN_PX = 200;

/** The parts of a long element that lie well below a band of the window. What lies above it may hold a header that sticks. */
export function findOutOfSight(element: Element, band: Pick<DOMRect, 'bottom'>): Element[] {
  return [...element.children].flatMap((child) => {
    const { top, bottom, height } = child.getBoundingClientRect();
    // What has no height may be all overflow.
    if (height > 0 && top > band.bottom + MARGIN_PX) return child;
    return bottom > band.bottom + MARGIN_PX ? findOutOfSight(child, band) : [];
  });
}
