import type { ErrorInfo, ReactNode } from 'react';
import type { ErrorStateLabels } from '../states/labels.ts';

/** The words of `AsyncBoundary`. */
export interface AsyncBoundaryLabels extends ErrorStateLabels {
  /** The error's title, given the boundary's `name`. Default "Cameras could not be shown". */
  title: (name: string) => ReactNode;
  /** The retry button. */
  retry: ReactNode;
  /** What a screen reader says when the fallback shows. Default "Loading". */
  loading?: string;
}

/** Props of `AsyncBoundary`. */
export interface AsyncBoundaryProps {
  /** Shown while the children suspend. Default: three lines of skeleton. */
  fallback?: ReactNode;
  /** Milliseconds for which the fallback holds its room unseen. Default 150. */
  delay?: number;
  /** Names the part in the error's title. */
  name?: string;
  /** Draws your own error view. If it throws, the built-in one shows. */
  errorFallback?: (failure: { error: unknown; retry: () => Promise<void> }) => ReactNode;
  /** Runs once for each failure. */
  onError?: (error: unknown, info: ErrorInfo) => unknown;
  /** Runs on a retry, and is awaited before the children render again. TanStack Query's `reset` goes here. */
  onRetry?: () => unknown;
  /** A change of any of these clears the error. So does a change of the address's path. */
  resetKeys?: readonly unknown[];
  /** Makes the error view fit a small card or a table's cell. */
  compact?: boolean;
  /** Translates the built-in words. */
  labels?: Partial<AsyncBoundaryLabels>;
  /** Classes for the built-in error view. */
  className?: string;
  /** The widget or the page. */
  children?: ReactNode;
}
