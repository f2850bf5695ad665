import { isTimed } from '../../../base/time/timeouts.ts';
import type { Entry } from './model.ts';
import { optionOf } from './optionOf.ts';
import { activeProvider } from './state.ts';

/** How long a toast stays, or undefined if it stays until something closes it. */
export function durationOf(entry: Entry): number | undefined {
  const { type, progress } = entry.toast;
  const rules = activeProvider(entry.container)?.rules;
  if (!rules || type === 'loading' || progress !== undefined) return undefined;
  const usual = type === 'error' ? (rules.errorDuration ?? rules.duration * 2) : rules.duration;
  const duration = optionOf(entry, 'duration') ?? usual;
  return isTimed(duration) ? duration : undefined;
}

/** Drops a toast's timers. The next commit starts them afresh. */
export function resetTimer(entry: Entry): void {
  clearTimeout(entry.timer?.running?.timeout);
  entry.timer = undefined;
  if (entry.errorStay !== 'over') clearTimeout(entry.errorStay?.running?.timeout);
  entry.errorStay = undefined;
}
