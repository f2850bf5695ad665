import { DEFAULT_POSITION } from '../choices.ts';
import { edgeOf } from '../position.ts';
import type { Entry, Provider } from './model.ts';
import { optionOf } from './optionOf.ts';

/** The height of the "+N more" row with its gap, as `stack.css` has it. */
const BACKLOG_ROW_PX = 44;
/** Few toasts are taller than this. One that has not been measured shows at once if it would fit at this height. */
const TALL_TOAST_PX = 140;

interface FitOptions {
  /** Whether the "+N more" row takes some of the room. */
  hasBacklog: boolean;
  /** The height to count for a toast that has not been measured. */
  assumedHeight?: number;
}

/**
 * The toasts that reach past the provider's room when they are stacked in this order. The first at each edge is never
 * among them, since the stylesheet makes a single toast fit by letting it scroll.
 */
export function findOverflow(entries: Entry[], provider: Provider, options: FitOptions): Entry[] {
  const { room, rules } = provider;
  if (!room) return [];
  const { hasBacklog, assumedHeight = 0 } = options;
  const available = hasBacklog ? room - BACKLOG_ROW_PX : room;
  const taken = { top: 0, bottom: 0 };
  const overflow: Entry[] = [];

  for (const entry of entries) {
    const edge = edgeOf(optionOf(entry, 'position') ?? DEFAULT_POSITION);
    const height = entry.height ?? assumedHeight;
    if (taken[edge] > 0 && taken[edge] + height > available) overflow.push(entry);
    taken[edge] += height + rules.gap;
  }
  return overflow;
}

/** Marks the toasts that have to be measured before they may be seen, so that none shows and then steps back. */
export function markForMeasuring(stacked: Entry[], provider: Provider, { hasBacklog }: FitOptions): void {
  const inDoubt = findOverflow(stacked, provider, { hasBacklog, assumedHeight: TALL_TOAST_PX });
  for (const entry of stacked) {
    if (entry.slot) entry.slot.isMeasuring = entry.height === undefined && inDoubt.includes(entry);
  }
}
