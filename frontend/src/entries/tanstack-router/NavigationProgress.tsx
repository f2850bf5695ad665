'use client';
import { useRouterState } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { usePathInMemory } from '../../base/address/usePathInMemory.ts';
import {
  NavigationProgress as Bar,
  type NavigationProgressProps,
} from '../../parts/progress/NavigationProgress.tsx';
import { useRequiredRouter } from './useSupportedRouter.ts';

/** A thin bar at the top of the window, for as long as the router waits for the next page. */
export function NavigationProgress({ active, ...props }: NavigationProgressProps): ReactElement {
  const router = useRequiredRouter('NavigationProgress');
  const { isLoading, location } = useRouterState({ router });
  usePathInMemory(location.pathname);
  return <Bar {...props} active={active || isLoading} />;
}
