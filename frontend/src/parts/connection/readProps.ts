import { warn } from '../../base/report/warn.ts';
import type { ConnectionStatusProps } from './props.ts';

type Status = NonNullable<ConnectionStatusProps['status']>;

const STATUSES: Status[] = ['connected', 'reconnecting', 'failed'];
const DEFAULT_DELAY_MS = 2000;
/** A try that is due at once is a little past by the time it has been rendered. */
const RENDER_SLACK_MS = 1000;

/** An unknown status is no reason to tell a person that something is wrong. */
export const readStatus = (status: unknown): Status =>
  STATUSES.find((known) => known === status) ?? 'connected';

/** The delay in milliseconds. */
export const readDelay = (delay: unknown): number =>
  typeof delay === 'number' && delay >= 0 ? delay : DEFAULT_DELAY_MS;

/** A time in milliseconds, NaN if it is invalid, or undefined for none. An app's state often begins at 0 for "never". */
export function readTime(time: Date | number | null | undefined): number | undefined {
  if (time == null || time === 0) return undefined;
  return new Date(time).getTime();
}

/** Warns of a `status` or a `delay` that is not used. */
export function warnOfBadSettings(status: unknown, delay: unknown): void {
  if (status != null && status !== readStatus(status)) {
    warn(
      "ConnectionStatus takes this unknown status for 'connected'. Map your socket's state to 'connected', 'reconnecting' or 'failed':",
      status,
    );
  }
  if (delay != null && delay !== readDelay(delay)) {
    warn('ConnectionStatus ignores this delay. Pass milliseconds, from 0 up:', delay);
  }
}

/** Warns of a time that is not shown. */
export function warnOfBadTime(name: 'retryAt' | 'updatedAt', time: number | undefined): void {
  if (time === undefined) return;
  if (Number.isNaN(time)) {
    warn(`The ${name} of ConnectionStatus is an invalid date, and is left out. Pass a Date or milliseconds.`);
  } else if (name === 'retryAt' && time < Date.now() - RENDER_SLACK_MS) {
    warn(
      'The retryAt of ConnectionStatus is in the past, so there is no countdown. Pass the time of the next try, as in Date.now() + 8000.',
    );
  }
}
