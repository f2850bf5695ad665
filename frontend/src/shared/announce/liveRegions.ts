import { startTimeout, type TimeoutHandle } from '../timeouts.ts';

/** Long enough for a screen reader to have queued the text. */
const LINGER_MS = 2000;
const NO_BREAK_SPACE = '\u00a0';

/** Inline, so that nothing shows in a page without our stylesheet. */
const UNSEEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** One thing to say. */
export interface Line {
  text: string;
  /** Interrupts what a screen reader is saying. */
  isUrgent: boolean;
}

/** A polite and an assertive live region. A screen reader speaks only what is added once it knows of them. */
export interface LiveRegions {
  speak: (lines: Line[]) => void;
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

  function add({ text, isUrgent }: Line): HTMLElement {
    const paragraph = document.createElement('p');
    // Orca takes a line that equals the one before it for an echo, however much later it comes. A space is silent.
    lastWritten = text === lastWritten ? text + NO_BREAK_SPACE : text;
    paragraph.textContent = lastWritten;
    return (isUrgent ? assertive : polite).appendChild(paragraph);
  }

  return {
    speak(lines) {
      const paragraphs = lines.map(add);
      const removal = startTimeout(() => {
        removals.delete(removal);
        for (const paragraph of paragraphs) paragraph.remove();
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
