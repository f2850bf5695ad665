import type { Toast } from '../types.ts';
import { commit } from './commit.ts';
import { resetTimer } from './duration.ts';
import type { Provider, Slot, SlotSnapshot, Snapshot, StoreState } from './model.ts';
import { activeProvider, containerOf, isEngaged } from './state.ts';
import { timeLeft } from './timer.ts';

/** A toast that lost more than this before it was first drawn gets its whole time back. */
const LATE_DRAW_MS = 250;

function isDrawnLate({ drawn, entry: { timer } }: Slot): boolean {
  if (drawn || !timer) return false;
  const left = timeLeft(timer);
  return left <= 1 || timer.duration - left >= LATE_DRAW_MS;
}

const isPlainText = (content: unknown): boolean => typeof content === 'string' && content !== '';

/** Whether two versions of a toast differ in nothing but plain text, which a card keeps up to date by itself. */
function needSameCard(one: Toast, other: Toast): boolean {
  if (one === other) return true;
  const names = Object.keys({ ...one, ...other }) as (keyof Toast)[];
  return names.every((name) => {
    const isWords = !one.custom && (name === 'title' || name === 'description');
    return one[name] === other[name] || (isWords && isPlainText(one[name]) && isPlainText(other[name]));
  });
}

function snapshotOf(slot: Slot): SlotSnapshot {
  const { drawn, leavingAs, isMeasuring = false } = slot;
  const { toast, timer, revision } = slot.entry;
  if (drawn?.isLeaving) return drawn;
  if (leavingAs) return { slot, toast: leavingAs, revision, isMeasuring, isLeaving: true };
  const isInSameState =
    drawn?.revision === revision && drawn.timer === timer && drawn.isMeasuring === isMeasuring;
  if (isInSameState && needSameCard(drawn.toast, toast)) {
    drawn.toast = toast;
    return drawn;
  }
  return { slot, toast, revision, timer, isMeasuring, isLeaving: false };
}

/** What a provider should draw now, which the store then counts as drawn. Undefined unless it is the active one. */
export function takeSnapshot(state: StoreState, provider: Provider): Snapshot | undefined {
  const container = containerOf(state, provider.containerId);
  if (activeProvider(container) !== provider) return undefined;

  const late = [...container.slots].filter(isDrawnLate);
  for (const { entry } of late) resetTimer(entry);
  if (late.length > 0 || state.isCommitDue) commit(state);

  const slots = [...container.slots].map(snapshotOf);
  for (const snapshot of slots) snapshot.slot.drawn = snapshot;
  return { slots, waitingCount: container.waiting.length, isEngaged: isEngaged(provider) };
}
