'use client';
import type { ReactElement } from 'react';
import { usePathInMemory } from '../../base/address/usePathInMemory.ts';
import {
  NavigationProgress as Bar,
  type NavigationProgressProps,
} from '../../parts/progress/NavigationProgress.tsx';
import { useLocation, useNavigation } from './routerExports.ts';
import { useAssertRouter } from './useAssertRouter.ts';
import { useIsPageSuspended } from './useIsPageSuspended.ts';

/** Whether a data router is running loaders, an action or a route's `lazy`. Under a plain router its hook throws. */
function useIsRouterLoading(): boolean {
  try {
    return useNavigation().state !== 'idle';
  } catch {
    return false;
  }
}

/** A thin bar at the top of the window, for as long as the router waits for the next page. */
export function NavigationProgress({ active, ...props }: NavigationProgressProps): ReactElement {
  useAssertRouter('NavigationProgress');
  usePathInMemory(useLocation().pathname);
  const isLoading = useIsRouterLoading();
  const isSuspended = useIsPageSuspended();
  return <Bar {...props} active={active || isLoading || isSuspended} />;
}
