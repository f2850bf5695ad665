'use client';
import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { ContentBox } from '../../base/react/ContentBox.tsx';
import { warnIfUnstyled } from '../../base/styles/warnIfUnstyled.ts';
import { SpinnerIcon } from '../icons/Icons.tsx';

/** Props of `RouteLoadingFallback`. */
export interface RouteLoadingFallbackProps {
  /** What is shown and announced. Default "Loading…". */
  message?: ReactNode;
  /** Classes for the fallback. */
  className?: string;
}

/** A Suspense fallback that is announced as a status. */
export function RouteLoadingFallback({
  message = 'Loading…',
  className,
}: RouteLoadingFallbackProps): ReactElement {
  const reduced = useReducedMotion();
  return (
    <div
      ref={warnIfUnstyled}
      role="status"
      className={clsx('cue-route-fallback', className, reduced && 'motion-reduce')}
    >
      <SpinnerIcon width={28} height={28} className="cue:text-cue-brand" />
      <ContentBox>{message}</ContentBox>
    </div>
  );
}
