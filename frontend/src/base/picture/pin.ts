import { ancestorsInBody } from '../dom/ancestors.ts';
import { windowWithin, type Edges } from '../dom/windowWithin.ts';
import { noteStuckParts } from './stuckParts.ts';

/** Further than any exit slides. */
const MARGIN_PX = 200;

/** The parts of a long element that lie well below a band of the window. What lies above it may hold a header that sticks. */
function findOutOfSight(element: Element, band: Pick<DOMRect, 'bottom'>): Element[] {
  return [...element.children].flatMap((child) => {
    const { top, bottom, height } = child.getBoundingClientRect();
    // What has no height may be all overflow.
    if (height > 0 && top > band.bottom + MARGIN_PX) return child;
    return bottom > band.bottom + MARGIN_PX ? findOutOfSight(child, band) : [];
  });
}

/** Holds a picture where it was on screen, out of the flow, so that what is live has its real place and size. */
export interface Pin {
  /** Takes the picture out of the flow. It measures nothing, so it may run in the middle of a commit. */
  lift: () => void;
  /** Puts the lifted picture exactly where it was. Nothing of it shows above `ceiling`, a height in the window. */
  align: (ceiling?: number) => void;
}

/** The part of the window that an element's ancestors let it be seen in. */
function viewAround(element: Element): Edges {
  const clipping = ancestorsInBody(element.parentElement).filter(
    (box) => getComputedStyle(box).overflow !== 'visible',
  );
  return windowWithin(element.ownerDocument, clipping);
}

/** A child's margin may collapse through an element that is in the flow, so its content tells best where it is. */
function landmarkIn(element: Element): Element {
  const isInFlow = (child: Element): boolean =>
    child.getClientRects().length > 0 && ['static', 'relative'].includes(getComputedStyle(child).position);
  return [...element.children].find(isInFlow) ?? element;
}

/** Out of its table, a row needs columns of its own. */
function columnsOf(element: Element): Record<string, string> {
  if (getComputedStyle(element).display !== 'table-row') return {};
  const widths = [...element.children].map((cell) => cell.getBoundingClientRect().width).filter(Boolean);
  return {
    display: 'grid',
    'grid-template-columns': widths.map((width) => `${width}px`).join(' '),
    'justify-content': 'space-between',
  };
}

function setStyles({ style }: HTMLElement, values: Record<string, string>): void {
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value, 'important');
}

/** Notes where an element is, just before the commit that makes it a picture. */
export function preparePin(element: HTMLElement): Pin {
  const rect = element.getBoundingClientRect();
  // The rect has the fractions that keep each line's wrapping, but it is also scaled by an entry or an exit.
  const isScaled = Math.abs(rect.width - element.offsetWidth) >= 1;
  const [width, height] = isScaled ? [element.offsetWidth, element.offsetHeight] : [rect.width, rect.height];
  const columns = columnsOf(element);
  const view = viewAround(element);
  const isScrolledInPane = view.top > 0 && rect.top < view.top;
  const placeStuckParts = isScrolledInPane ? noteStuckParts(element, view) : undefined;
  const outOfSight = findOutOfSight(element, view);
  const landmark = landmarkIn(element);
  const landmarkRect = landmark.getBoundingClientRect();

  return {
    lift() {
      element.setAttribute('data-cue-pinned', '');
      // Chromium paints the whole of an element that slides, however little of it shows.
      for (const part of outOfSight) part.setAttribute('data-cue-unseen', '');
      setStyles(element, {
        ...columns,
        top: `${rect.top}px`,
        left: `${rect.left}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
    },

    align(ceiling = 0) {
      // An ancestor with a transform, and not the window, may be what a fixed element is placed in.
      const box = element.getBoundingClientRect();
      const isLandmarkThere = landmark.getClientRects().length > 0;
      const [was, now] = isLandmarkThere ? [landmarkRect, landmark.getBoundingClientRect()] : [rect, box];
      const [x, y] = [was.left - now.left, was.top - now.top];
      const insets = [
        Math.max(view.top, ceiling) - (box.top + y),
        box.right + x - view.right,
        box.bottom + y - view.bottom,
        view.left - (box.left + x),
      ];
      setStyles(element, {
        top: `${rect.top + y}px`,
        left: `${rect.left + x}px`,
        'clip-path': `inset(${insets.map((inset) => `${inset}px`).join(' ')})`,
      });
      placeStuckParts?.();
    },
  };
}
