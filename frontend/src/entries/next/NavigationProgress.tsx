'use client';
import type { ReactElement } from 'react';
import {
  NavigationProgress as Bar,
  type NavigationProgressProps,
} from '../../parts/progress/NavigationProgress.tsx';
import { useIsNavigating } from './useIsNavigating.ts';

/**
 * A thin bar at the top of the window, for as long as Next waits for the page behind a link. For `router.push` and
 * Back as well, export `onRouterTransitionStart` from `instrumentation-client.ts`.
 */
export function NavigationProgress({ active, ...props }: NavigationProgressProps): ReactElement {
  const isNavigating = useIsNavigating();
  return <Bar {...props} active={active || isNavigating} />;
}
