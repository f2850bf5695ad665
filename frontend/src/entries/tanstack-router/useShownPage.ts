'use client';
import type { AnyRouter } from '@tanstack/react-router';
import { useRef } from 'react';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useFrozen } from '../../base/react/useFrozen.ts';

type RouterState = AnyRouter['state'];

/** The same for as long as the routes on screen have the same params and search. */
function identify(matches: RouterState['matches']): string {
  return JSON.stringify(matches.map(({ id, search }) => [id, search]));
}

/**
 * Holds a value back until its page is on screen. The router changes its location as a navigation starts, but goes on
 * showing the old page until the new one has loaded.
 */
export function useShownPage<Page>(page: Page, { matches, isLoading }: RouterState): Page {
  const routes = identify(matches);
  const committedRoutes = useRef(routes);
  useClientLayoutEffect(() => {
    committedRoutes.current = routes;
  });
  return useFrozen(page, isLoading && routes === committedRoutes.current);
}
