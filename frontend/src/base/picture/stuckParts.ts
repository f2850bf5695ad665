/** The sticky elements among those that reach into a band of the window. */
function findSticky(parent: Element, band: Pick<DOMRect, 'top' | 'bottom'>): Element[] {
  return [...parent.children].flatMap((child) => {
    const { top, bottom, height } = child.getBoundingClientRect();
    // A `thead` may have scrolled away while its cells stick.
    const mayShow = height === 0 || child.localName === 'thead' || child.parentElement?.localName === 'thead';
    if (!mayShow && (bottom < band.top || top > band.bottom)) return [];
    return getComputedStyle(child).position === 'sticky' ? child : findSticky(child, band);
  });
}

/**
 * Once pinned, a picture's sticky headers stick to the window and not to the pane that scrolled them. This notes where
 * they are in that pane, and the returned function moves them back there.
 */
export function noteStuckParts(element: Element, pane: Pick<DOMRect, 'top' | 'bottom'>): () => void {
  const topOf = (part: Element): number => part.getBoundingClientRect().top;
  const tops = new Map(findSticky(element, pane).map((part) => [part, topOf(part)]));
  return () => {
    const shifts = [...tops].map(([part, top]) => ({ part, translate: `0 ${top - topOf(part)}px` }));
    // An animation, because a change of style would be taken for a clean-up's, and undone.
    for (const { part, translate } of shifts) part.animate({ translate }, { fill: 'forwards' });
  };
}
