'use client';
import { usePathname } from 'next/navigation.js';
import { useRef, type ReactElement } from 'react';
import { PageFrame, type PageFrameProps } from '../../parts/page/PageFrame.tsx';
import { usePageEntry } from '../../parts/page/usePageEntry.ts';
import { PageExit } from './exit/PageExit.tsx';
import { useLateAnchor } from './useLateAnchor.ts';

interface NextPageTransitionProps extends PageFrameProps {
  /** Plays the old page's exit too, through React's `ViewTransition`. Default false. */
  viewTransition?: boolean;
}

/**
 * The path changes nothing in the HTML, so a server does without it. With `cacheComponents`, reading it there would
 * fail the build of any route with params, unless the whole page were put inside `<Suspense>`.
 */
const usePath: () => string = typeof document === 'undefined' ? () => '' : usePathname;

/** Plays each page's entry, and with `viewTransition` its exit. Next does the scrolling itself. */
export function PageTransition({ viewTransition = false, ...props }: NextPageTransitionProps): ReactElement {
  const path = usePath();
  const pageKey = props.transitionKey ?? path;
  const frameRef = useRef<HTMLDivElement>(null);
  useLateAnchor(frameRef, path);
  usePageEntry(frameRef, { ...props, pageKey });

  const frame = <PageFrame {...props} frameRef={frameRef} transitionKey={pageKey} keepsChildren />;
  if (!viewTransition) return frame;
  return (
    <PageExit frameRef={frameRef} pageKey={pageKey} variant={props.variant} duration={props.duration}>
      {frame}
    </PageExit>
  );
}
