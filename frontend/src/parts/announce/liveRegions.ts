import { startTimeout, type TimeoutHandle } from '../../base/time/timeouts.ts';

/** Long enough for a screen reader to have queued the text. */
const LINGER_MS = 2000;
/** A screen reader needs this long to notice live regions that have just entered the page, or moved in it. */
export const NOTICE_MS = 150;
/** Lines that enter a region closer together than this reach a screen reader in any order. */
export const BETWEEN_LINES_MS = 400;
const NO_BREAK_SPACE = '\u00a0';

/** Inline, so that nothing shows in a page without our stylesheet. */
const UNSEEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** A polite and an assertive live region. A screen reader speaks only what is added once it knows of them. */
export interface LiveRegions {
  /** Adds one node, which is read as a whole. An urgent one interrupts what a screen reader is saying. */
  write: (parts: (Node | string)[], isUrgent: boolean) => void;
  /** Empties the regions, so that moving them repeats nothing. */
  clear: () => void;
}

function addRegion(parent: HTMLElement, politeness: 'polite' | 'assertive'): HTMLElement {
  const region = document.createElement('div');
  region.style.cssText = UNSEEN;
  region.setAttribute('aria-live', politeness);
  return parent.appendChild(region);
}

/** Adds the live regions to an element. */
export function createLiveRegions(parent: HTMLElement): LiveRegions {
  const polite = addRegion(parent, 'polite');
  const assertive = addRegion(parent, 'assertive');
  const removals = new Set<TimeoutHandle>();
  let lastWritten: string | undefined;

  return {
    write(parts, isUrgent) {
      const paragraph = document.createElement('p');
      paragraph.append(...parts);
      // Orca takes a line that equals the one before it for an echo, however much later it comes. A space is silent.
      if (paragraph.textContent === lastWritten) paragraph.append(NO_BREAK_SPACE);
      lastWritten = paragraph.textContent;
      (isUrgent ? assertive : polite).append(paragraph);
      const removal = startTimeout(() => {
        removals.delete(removal);
        paragraph.remove();
      }, LINGER_MS);
      removals.add(removal);
    },
    clear() {
      for (const removal of removals) clearTimeout(removal);
      removals.clear();
      polite.replaceChildren();
      assertive.replaceChildren();
    },
  };
}
