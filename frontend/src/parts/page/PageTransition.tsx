'use client';
import type { ReactElement } from 'react';
import { PageSwitch, type PageTransitionProps } from './PageSwitch.tsx';
import { useKeyWarning } from './useKeyWarning.ts';

export type { PageTransitionProps };

/** Plays the old page's exit, then the new page's entry, whenever `transitionKey` changes. */
export function PageTransition(props: PageTransitionProps): ReactElement {
  useKeyWarning('transitionKey' in props, props.children);
  return <PageSwitch {...props} />;
}
