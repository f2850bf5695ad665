'use client';
import { clsx } from 'clsx';
import type { ReactElement, ReactNode, RefObject } from 'react';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import type { PageTransitionVariant } from '../../base/motion/variants.ts';
import { usePageFocus } from './usePageFocus.ts';

/** Props of every `PageTransition`. */
export interface PageFrameProps {
  /** The page. */
  children?: ReactNode;
  /** How pages enter and leave. Default `'slideUp'`. */
  variant?: PageTransitionVariant;
  /** Seconds for the exit, and again for the entry. Default 0.2. */
  duration?: number;
  /** Classes for the element around the page. */
  className?: string;
  /** Names the page: a change plays the transition. The router entries default it to the path. */
  transitionKey?: string | number;
  /** Moves focus to a new page's `h1`, or to the page. Default true. */
  moveFocus?: boolean;
  /** Makes the element around the page a column that takes the room left in a flex or grid parent. Default false. */
  fill?: boolean;
}

interface FrameState {
  frameRef: RefObject<HTMLDivElement | null>;
  /** Leaves the frame and its children mounted from page to page, for a router that keeps its layouts there. */
  keepsChildren?: boolean;
}

/** The element around a page. It takes focus when the page changes. */
export function PageFrame({
  children,
  className,
  transitionKey: pageKey,
  moveFocus = true,
  fill = false,
  frameRef,
  keepsChildren = false,
}: PageFrameProps & FrameState): ReactElement {
  const reduced = useReducedMotion();
  const noteFocus = usePageFocus(frameRef, { pageKey, moveFocus });

  return (
    <div
      key={keepsChildren ? undefined : `${typeof pageKey} ${pageKey}`}
      ref={frameRef}
      className={clsx('cue-page', fill && 'cue-page-fill', className, reduced && 'motion-reduce')}
      onFocusCapture={noteFocus}
    >
      {children}
    </div>
  );
}
