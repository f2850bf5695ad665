import { durationOf, resetTimer } from './duration.ts';
import { isGroupError } from './groups.ts';
import type { Entry, Provider } from './model.ts';
import { optionOf } from './optionOf.ts';
import { pause, run } from './timer.ts';

/** How long a group's error is on screen before a lesser toast may replace it. */
const ERROR_STAY_MS = 2000;

/** Whether a toast will leave by itself. */
export const isTimedToast = (entry: Entry): boolean => durationOf(entry) !== undefined;

function canBeRead({ slot }: Entry, provider: Provider): boolean {
  return !provider.hidden && provider.room !== 0 && !slot?.isMeasuring && !slot?.isOutOfView;
}

function isHeldByPerson(entry: Entry, provider: Provider): boolean {
  if (provider.keyboard) return true;
  const isPointedAt = provider.hovered && !provider.resting;
  if (isPointedAt && optionOf(entry, 'pauseOnHover') !== false) return true;
  return Boolean(provider.blurred) && optionOf(entry, 'pauseOnFocusLoss') !== false;
}

/** Starts, pauses or resumes the timer of a toast that is on screen. */
export function syncTimer(entry: Entry, provider: Provider, onExpire: () => void): void {
  const duration = durationOf(entry);
  if (entry.timer?.duration !== duration) resetTimer(entry);
  if (duration === undefined) return;

  const timer = entry.timer ?? { duration, left: duration };
  const shouldRun = canBeRead(entry, provider) && !isHeldByPerson(entry, provider);
  entry.timer = shouldRun ? run(timer, onExpire) : pause(timer);
}

/** Counts down the least stay of a group's error, for as long as it can be read. */
export function syncErrorStay(entry: Entry, provider: Provider, onOver: () => void): void {
  if (entry.errorStay === 'over' || !isGroupError(entry)) return;
  const timer = entry.errorStay ?? { duration: ERROR_STAY_MS, left: ERROR_STAY_MS };
  entry.errorStay = canBeRead(entry, provider) ? run(timer, onOver) : pause(timer);
}
