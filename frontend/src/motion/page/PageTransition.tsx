'use client';
import { useEffect, type ReactElement } from 'react';
import { warn } from '../../shared/warn.ts';
import { PageSwitch, type PageTransitionProps } from './PageSwitch.tsx';

export type { PageTransitionProps };

/** Plays the old page's exit, then the new page's entry, whenever `transitionKey` changes. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  const hasKey = 'transitionKey' in props;
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !hasKey) {
      warn(
        "PageTransition from 'cuelight' has no transitionKey, so it cannot tell when the page changes. Around routes, " +
          "import it from 'cuelight/react-router', 'cuelight/tanstack-router' or 'cuelight/next'. Otherwise pass a transitionKey.",
      );
    }
  }, [hasKey]);

  return <PageSwitch {...props} />;
}
