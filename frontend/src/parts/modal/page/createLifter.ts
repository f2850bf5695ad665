import { comesAfter } from '../../../base/dom/comesAfter.ts';

interface Lift {
  /** The z-index that its owner gave it, by which popups keep their order among themselves. */
  rank: number;
  /** Its owner's inline z-index, to put back. */
  inline: [value: string, priority: string];
  /** What we set. */
  level?: string;
}

function setZIndex(element: HTMLElement, value: string, priority: string): void {
  element.style.setProperty('z-index', value, priority);
  // With `transition: all`, the element would stay on the wrong side of the modal until the transition had ended.
  for (const animation of element.getAnimations()) {
    if (animation instanceof CSSTransition && animation.transitionProperty === 'z-index') animation.finish();
  }
}

/**
 * Makes the function that puts exactly the given popups above a dialog, all at or just under the z-index `ceiling`.
 * The modal must cover any sticky header, and a page's header often has a higher z-index than its popups.
 */
export function createLifter(dialog: HTMLElement): (popups: HTMLElement[], ceiling: number) => void {
  const lifts = new Map<HTMLElement, Lift>();

  return (popups, ceiling) => {
    for (const [popup, { inline, level }] of lifts) {
      const isStillOurs = popup.style.zIndex === level;
      if (isStillOurs && popups.includes(popup)) continue;
      lifts.delete(popup);
      if (isStillOurs) setZIndex(popup, ...inline);
    }
    for (const popup of popups) {
      if (lifts.has(popup)) continue;
      const { zIndex } = getComputedStyle(popup);
      lifts.set(popup, {
        rank: zIndex === 'auto' ? 0 : Number(zIndex),
        inline: [popup.style.zIndex, popup.style.getPropertyPriority('z-index')],
      });
    }

    // The later of two elements wins a tie. A step down is taken only where that would give the wrong order, so that
    // the dialog usually stays at the ceiling, where nothing on the page can be above it.
    const highestFirst = [...lifts].sort(([one, oneLift], [other, otherLift]) => {
      if (oneLift.rank !== otherLift.rank) return otherLift.rank - oneLift.rank;
      return comesAfter(one, other) ? -1 : 1;
    });
    let level = ceiling;
    let above: Element | undefined;
    for (const [popup, lift] of highestFirst) {
      if (above && !comesAfter(above, popup)) level -= 1;
      if (lift.level !== String(level)) setZIndex(popup, String(level), 'important');
      lift.level = String(level);
      above = popup;
    }
    if (above && !comesAfter(above, dialog)) level -= 1;
    dialog.style.zIndex = String(level);
  };
}
