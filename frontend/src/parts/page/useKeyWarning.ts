'use client';
import { isValidElement, useEffect, useRef, type ReactNode } from 'react';
import { pageOf } from '../../base/address/pageOf.ts';
import { warn } from '../../base/report/warn.ts';

/** What routers call the components that swap pages. A development build keeps their names. */
const ROUTER_PART = /^(?:Routes|RenderedRoute|Switch|Outlet)/;

function holdsRoutes(node: ReactNode): boolean {
  if (Array.isArray(node)) return node.some(holdsRoutes);
  if (!isValidElement<{ children?: ReactNode }>(node)) return false;
  // `memo` keeps its component under `type`.
  const { name, type } = node.type as { name?: string; type?: { name?: string } };
  return ROUTER_PART.test(name ?? type?.name ?? '') || holdsRoutes(node.props.children);
}

/** Warns once of a `PageTransition` that has no key and is around routes. Around one page, it plays the entry and is fine. */
export function useKeyWarning(hasKey: boolean, children: ReactNode): void {
  const seen = useRef<{ firstPath?: string; hasWarned?: boolean }>({});

  useEffect(() => {
    if (process.env.NODE_ENV === 'production' || hasKey || seen.current.hasWarned) return;
    seen.current.firstPath ??= pageOf(location);
    const hasOutlivedItsPage = seen.current.firstPath !== pageOf(location);
    if (!hasOutlivedItsPage && !holdsRoutes(children)) return;
    seen.current.hasWarned = true;
    warn(
      "PageTransition from 'cuelight' has no transitionKey, so it cannot tell when the page changes. Import it from " +
        "'cuelight/react-router', 'cuelight/tanstack-router' or 'cuelight/next', or pass a transitionKey.",
    );
  });
}
