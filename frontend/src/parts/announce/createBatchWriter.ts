import { startTimeout } from '../../base/time/timeouts.ts';
import { BETWEEN_LINES_MS, type LiveRegions } from './liveRegions.ts';

/** One thing to say. */
export interface Line {
  text: string;
  /** Interrupts what a screen reader is saying. */
  isUrgent: boolean;
  /** The page may show the same words, so an app's tests must not find these. */
  isPrivate?: boolean;
}

function toParts({ text, isPrivate }: Line, index: number, lines: Line[]): (Node | string)[] {
  const span = document.createElement('span');
  // A screen reader hears what is in a closed shadow root, and no query sees it.
  (isPrivate ? span.attachShadow({ mode: 'closed' }) : span).append(text);
  if (index === lines.length - 1) return [span];
  // The full stop is heard as a pause.
  return [span, /[.!?]$/.test(text) ? ' ' : '. '];
}

/** Makes the function that speaks lines which come together: the urgent ones and then the others, each in their order. */
export function createBatchWriter(regions: LiveRegions): (lines: Line[]) => void {
  /** Orca drops a polite line that comes with an assertive one. So it waits here, and later ones wait behind it. */
  const held: Line[] = [];

  // One node holds them all, since nodes that are added together are read in any order.
  function write(lines: Line[]): void {
    if (lines[0]) regions.write(lines.flatMap(toParts), lines[0].isUrgent);
  }

  const release = (): void => write(held.splice(0));

  return (lines) => {
    const urgent = lines.filter(({ isUrgent }) => isUrgent);
    const wasHolding = held.length > 0;
    held.push(...lines.filter(({ isUrgent }) => !isUrgent));
    write(urgent);
    if (wasHolding || held.length === 0) return;
    if (urgent.length > 0) startTimeout(release, BETWEEN_LINES_MS);
    else release();
  };
}
