import { startTimeout, type TimeoutHandle } from '../../../base/time/timeouts.ts';

/** A countdown. It is replaced rather than changed, so that a card can tell when it starts or pauses. */
export interface Timer {
  duration: number;
  /** The milliseconds that were left when it last started or paused. */
  left: number;
  /** Unset while it is paused. */
  running?: { since: number; timeout: TimeoutHandle };
}

/** The milliseconds that are left right now. */
export function timeLeft({ left, running }: Timer): number {
  return running ? left - (performance.now() - running.since) : left;
}

/** The timer, paused. */
export function pause(timer: Timer): Timer {
  if (!timer.running) return timer;
  clearTimeout(timer.running.timeout);
  return { duration: timer.duration, left: timeLeft(timer) };
}

/** The timer, running. */
export function run(timer: Timer, onExpire: () => void): Timer {
  if (timer.running) return timer;
  return { ...timer, running: { since: performance.now(), timeout: startTimeout(onExpire, timer.left) } };
}
