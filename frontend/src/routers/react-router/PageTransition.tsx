'use client';
import type { ReactElement } from 'react';
import { PageSwitch, type PageTransitionProps } from '../../motion/page/PageSwitch.tsx';
import { usePathInMemory } from '../../shared/usePathInMemory.ts';
import { useLocation, useNavigationType } from './routerExports.ts';
import { useAssertRouter } from './useAssertRouter.ts';

/** Animates between routes. Put it around `<Routes>` or an `<Outlet>`. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  useAssertRouter('PageTransition');
  const { key, pathname, hash } = useLocation();
  usePathInMemory(pathname);
  const returning = useNavigationType() === 'POP';

  return (
    <PageSwitch
      {...props}
      transitionKey={props.transitionKey ?? pathname}
      visit={{ id: key + pathname, returning, hash }}
    />
  );
}
