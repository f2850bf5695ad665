'use client';
import type { ReactElement } from 'react';
import { isInstant } from '../../base/environment/testHooks.ts';
import { usePresence } from '../../base/motion/usePresence.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { useDelayedLoading } from '../../base/time/useDelayedLoading.ts';
import { ProgressLine } from './ProgressLine.tsx';

/** Props of `NavigationProgress`. */
export interface NavigationProgressProps {
  /** Whether something is loading. In a router entry it adds to what the router is doing. */
  active?: boolean;
  /** Milliseconds of waiting before the bar shows. Default 150. */
  delay?: number;
  /** The bar's name for screen readers. Default "Loading page". */
  label?: string;
  /** Classes for the bar. */
  className?: string;
}

/** A thin bar at the top of the window, for a wait that the page does not show by itself. */
export function NavigationProgress({
  active = false,
  delay,
  label = 'Loading page',
  className,
}: NavigationProgressProps): ReactElement | null {
  const isHydrating = useIsHydrating();
  const isWaiting = useDelayedLoading(active && !isHydrating, { delay, minDuration: 0 });
  const [isPresent, onFaded] = usePresence(isWaiting);
  if (!isPresent) return null;
  if (process.env.NODE_ENV !== 'production' && isInstant() && !isWaiting) return null;
  return <ProgressLine isDone={!isWaiting} onFaded={onFaded} label={label} className={className} />;
}
