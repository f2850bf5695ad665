'use client';
import { clsx } from 'clsx';
import { Fragment, type ReactElement, type ReactNode, type RefObject } from 'react';
import { useTranslationKey } from '../../shared/useTranslationKey.ts';
import { choose } from '../choose.ts';
import { useEnterExit } from '../useEnterExit.ts';
import { useReducedMotion } from '../useReducedMotion.ts';
import { pageTransitionVariants, type PageTransitionVariant } from '../variants.ts';
import { useClippedSlide } from './useClippedSlide.ts';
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
  /** Leaves the children mounted from page to page, for a router that keeps its layouts there. */
  keepsChildren?: boolean;
  leaving?: boolean;
  onExited?: () => void;
}

/** The element around a page: it plays the entry and the exit, and takes focus when the page changes. */
export function PageFrame({
  children,
  variant = 'slideUp',
  duration,
  className,
  transitionKey: pageKey,
  moveFocus = true,
  fill = false,
  frameRef,
  keepsChildren = false,
  leaving = false,
  onExited,
}: PageFrameProps & FrameState): ReactElement {
  const reduced = useReducedMotion();
  const childrenKey = keepsChildren ? undefined : pageKey;
  const frameKey = useTranslationKey(frameRef, [childrenKey]);

  useEnterExit(frameRef, {
    shown: !leaving,
    variant: choose(pageTransitionVariants, variant, 'slideUp'),
    duration,
    contentKey: pageKey,
    onDone: leaving ? onExited : undefined,
  });
  useClippedSlide(frameRef, { pageKey, leaving, variant, fill });
  const noteFocus = usePageFocus(frameRef, { pageKey, leaving, moveFocus });

  // Plain text has no state to reset, and as an only child React can update it even once it has been translated.
  const isText = typeof children === 'string' || typeof children === 'number';

  return (
    <div
      key={frameKey}
      ref={frameRef}
      className={clsx('cue-page', fill && 'cue-page-fill', className, reduced && 'motion-reduce')}
      onFocusCapture={noteFocus}
    >
      {isText ? children : <Fragment key={childrenKey}>{children}</Fragment>}
    </div>
  );
}
