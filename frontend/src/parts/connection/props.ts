/** The words of `ConnectionStatus`. */
export interface ConnectionStatusLabels {
  /** Default "You are offline". */
  offline?: string;
  /** Default "Reconnecting…". */
  reconnecting?: string;
  /** Default "Connection lost". */
  failed?: string;
  /** Default "Back online". */
  restored?: string;
  /** Given the seconds until `retryAt`. Default "Trying again in 8 s". */
  retryingIn?: (seconds: number) => string;
  /** Once `retryAt` has come. Default "Trying again now". */
  retryingNow?: string;
  /** Given a time such as "3 minutes ago", in the page's language. Default "Last updated 3 minutes ago". */
  lastUpdated?: (timeAgo: string) => string;
  /** The button that `onRetry` adds. Default "Retry". */
  retry?: string;
  /** What a screen reader says while that button waits. Default "In progress". */
  pending?: string;
  /** The close button's name. Default "Dismiss". */
  dismiss?: string;
  /** The notice's name for screen readers. Default "Connection status". */
  region?: string;
}

/** Props of `ConnectionStatus`. */
export interface ConnectionStatusProps {
  /** The state of your socket. The browser being offline wins over it. Default `'connected'`. */
  status?: 'connected' | 'reconnecting' | 'failed';
  /** Milliseconds that a drop must last before it shows. Drops that follow each other closely add up. Default 2000. */
  delay?: number;
  /** When the next try is due, as a `Date` or as `Date.now()` counts. The notice counts down to it. */
  retryAt?: Date | number | null;
  /** When data last came. From a minute on, the notice says how long ago that was. */
  updatedAt?: Date | number | null;
  /** Adds a Retry button, which is pending while the promise that this returns is unsettled. */
  onRetry?: () => unknown;
  /** Draws a banner in the page's flow. Otherwise the notice floats at the top, and shifts nothing. */
  inline?: boolean;
  /** Replaces the built-in words. */
  labels?: ConnectionStatusLabels;
  /** Classes for the notice. */
  className?: string;
}
