'use client';
import { clsx } from 'clsx';
import { useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { focusQuietly } from '../../shared/focusQuietly.ts';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { choose } from '../choose.ts';
import { useEnterExit } from '../useEnterExit.ts';
import { useReducedMotion } from '../useReducedMotion.ts';
import { pageTransitionVariants, type PageTransitionVariant } from '../variants.ts';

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
}

interface FrameState {
  frameRef: RefObject<HTMLDivElement | null>;
  leaving?: boolean;
  onExited?: () => void;
}

function focusPage(frame: HTMLElement): void {
  // Focus that the page placed itself, or that is in a modal or a toast, is where it should be.
  const focused = document.activeElement;
  if (
    (focused !== frame && frame.contains(focused)) ||
    focused?.closest('dialog[open]:not(:has(.cue-page)),.cue-layer')
  )
    return;
  focusQuietly(frame.querySelector('h1') ?? frame);
}

/** The element around a page: it plays the entry and the exit, and takes focus when the page changes. */
export function PageFrame(props: PageFrameProps & FrameState): ReactElement {
  const {
    children,
    variant,
    duration,
    className,
    transitionKey,
    moveFocus = true,
    frameRef,
    leaving,
    onExited,
  } = props;
  const reduced = useReducedMotion();
  const arrived = useRef(transitionKey);

  useEnterExit(frameRef, {
    shown: !leaving,
    variant: choose(pageTransitionVariants, variant, 'slideUp'),
    duration,
    contentKey: transitionKey,
    onDone: leaving ? onExited : undefined,
  });

  useClientLayoutEffect(() => {
    if (Object.is(arrived.current, transitionKey)) return;
    arrived.current = transitionKey;
    if (moveFocus) focusPage(frameRef.current!);
  });

  // Sliding a full-width page sideways would give the window a scrollbar for a moment.
  useClientLayoutEffect(() => {
    if (!leaving || variant !== 'slideRight') return;
    const parent = frameRef.current!.parentElement;
    parent?.setAttribute('data-cue-clip', '');
    return () => parent?.removeAttribute('data-cue-clip');
  }, [leaving, variant, frameRef]);

  return (
    <div ref={frameRef} className={clsx('cue-page', className, reduced && 'motion-reduce')}>
      {children}
    </div>
  );
}
