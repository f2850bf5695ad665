/** The words of `NotificationCenter`. */
export interface NotificationCenterLabels {
  /** The panel's heading, and the bell's name. */
  title: string;
  /** Added to the bell's name while there are unread entries. */
  unread: (count: number) => string;
  /** The button that empties the history. */
  clear: string;
  /** Shown when the history is empty. */
  empty: string;
  /** When a toast was shown, from milliseconds since 1970. */
  time: (createdAt: number) => string;
}

/** Props of `NotificationCenter`. */
export interface NotificationCenterProps {
  /** Classes for the bell. */
  className?: string;
  /** Classes for the panel. */
  panelClassName?: string;
  /** Translates the built-in words. */
  labels?: Partial<NotificationCenterLabels>;
}
