'use client';
import type { ReactElement } from 'react';
import { usePathInMemory } from '../../base/address/usePathInMemory.ts';
import { PageSwitch, type PageTransitionProps } from '../../parts/page/PageSwitch.tsx';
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
