import { isTimed } from '../../shared/timeouts.ts';
import { isGroupError } from './groups.ts';
import type { Entry, Provider } from './model.ts';
import { optionOf } from './optionOf.ts';
import { activeProvider } from './state.ts';
import { pause, run } from './timer.ts';

/** How long a group's error is on screen before a lesser toast may replace it. */
const ERROR_STAY_MS = 2000;

/** How long a toast stays, or undefined if it stays until something closes it. */
function durationOf(entry: Entry): number | undefined {
  const { type, progress } = entry.toast;
  const rules = activeProvider(entry.container)?.rules;
  if (!rules || type === 'loading' || progress !== undefined) return undefined;
  const usual = type === 'error' ? (rules.errorDuration ?? rules.duration * 2) : rules.duration;
  const duration = optionOf(entry, 'duration') ?? usual;
  return isTimed(duration) ? duration : undefined;
}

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

/** Drops a toast's timers. The next commit starts them afresh. */
export function resetTimer(entry: Entry): void {
  clearTimeout(entry.timer?.running?.timeout);
  entry.timer = undefined;
  if (entry.errorStay !== 'over') clearTimeout(entry.errorStay?.running?.timeout);
  entry.errorStay = undefined;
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
