import { isTimed, type TimeoutHandle } from '../../shared/timeouts.ts';
import type { ToastOptions } from '../types.ts';
import type { Entry, Provider } from './model.ts';

/** A countdown. It is replaced rather than changed, so that a view can tell when it starts or pauses. */
export interface Timer {
  duration: number;
  /** Milliseconds left when it last started or paused. */
  left: number;
  startedAt?: number;
  /** Set while it runs. */
  handle?: TimeoutHandle;
}

/** A toast's own option, or else its provider's. */
export const optionOf = <Key extends keyof ToastOptions>(
  { toast, lane }: Entry,
  key: Key,
): ToastOptions[Key] => (toast as ToastOptions)[key] ?? lane.providers[0]?.rules.defaults[key];

/** How long a toast stays, or 0 if it has no timer. */
export function durationOf(entry: Entry): number {
  const { type, progress } = entry.toast;
  if (type === 'loading' || progress !== undefined) return 0;
  const duration =
    optionOf(entry, 'duration') ??
    (entry.lane.providers[0]?.rules.duration ?? 0) * (type === 'error' ? 2 : 1);
  return isTimed(duration) ? duration : 0;
}

/** Milliseconds left right now. */
export const timeLeft = ({ left, startedAt, handle }: Timer): number =>
  handle ? left - (performance.now() - startedAt!) : left;

/** Drops a toast's timer. The next `syncTimer` starts it afresh. */
export function resetTimer(entry: Entry): void {
  clearTimeout(entry.timer?.handle);
  entry.timer = undefined;
}

/** Starts, pauses or resumes a showing toast's timer, to match its duration and the person's attention. */
export function syncTimer(entry: Entry, provider: Provider, expire: (entry: Entry) => void): void {
  const duration = durationOf(entry);
  if (entry.timer?.duration !== duration) resetTimer(entry);
  if (!duration) return;

  const timer = (entry.timer ??= { duration, left: duration });
  const paused =
    provider.hidden ||
    provider.keyboard ||
    (provider.hovered && optionOf(entry, 'pauseOnHover') !== false) ||
    (provider.blurred && optionOf(entry, 'pauseOnFocusLoss') !== false);
  if (!paused === !!timer.handle) return;

  const left = timeLeft(timer);
  clearTimeout(timer.handle);
  entry.timer = {
    duration,
    left,
    startedAt: performance.now(),
    handle: paused ? undefined : setTimeout(() => expire(entry), left),
  };
}
