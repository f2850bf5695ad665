import type { ConnectionStatusLabels } from './props.ts';

/** Every word of the notice. */
export type Words = Required<ConnectionStatusLabels>;

const LONGEST_IN_SECONDS = 90;

const DEFAULTS: Words = {
  offline: 'You are offline',
  reconnecting: 'Reconnecting…',
  failed: 'Connection lost',
  restored: 'Back online',
  retryingIn: (seconds) =>
    `Trying again in ${seconds > LONGEST_IN_SECONDS ? `${Math.round(seconds / 60)} min` : `${seconds} s`}`,
  retryingNow: 'Trying again now',
  lastUpdated: (timeAgo) => `Last updated ${timeAgo}`,
  retry: 'Retry',
  pending: 'In progress',
  dismiss: 'Dismiss',
  region: 'Connection status',
};

/** The built-in words, with those that the app has given in their place. */
export function wordsFrom(labels: ConnectionStatusLabels | undefined): Words {
  const given = Object.entries(labels ?? {}).filter(([, label]) => label != null);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
