'use client';
import { useRouterState } from '@tanstack/react-router';
import { useSyncExternalStore, type ReactElement } from 'react';
import {
  NavigationProgress as Bar,
  type NavigationProgressProps,
} from '../../progress/NavigationProgress.tsx';
import { usePathInMemory } from '../../shared/usePathInMemory.ts';
import { readyLocation } from './readyLocation.ts';
import { useRequiredRouter } from './useSupportedRouter.ts';

/** A thin bar at the top of the window, for as long as the router waits for the next page. */
export function NavigationProgress({ active, ...props }: NavigationProgressProps): ReactElement {
  const router = useRequiredRouter('NavigationProgress');
  const { isLoading, location } = useRouterState({ router });
  usePathInMemory(location.pathname);
  const ready = useSyncExternalStore(readyLocation.subscribe, readyLocation.get, readyLocation.get);
  return <Bar {...props} active={active || (isLoading && location !== ready)} />;
}
