'use client';
import { clsx } from 'clsx';
import { useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useTimeout } from '../../base/time/useTimeout.ts';

/** How long the bar takes to fill and then fade, in `NavigationProgress.css`. */
const ENDING_MS = 400;

interface ProgressLineProps {
  isDone: boolean;
  onFaded: () => void;
  label: string;
  className?: string;
}

/** The bar while it is on screen. It is drawn in the top layer, which is above any z-index and any open modal. */
export function ProgressLine({ isDone, onFaded, label, className }: ProgressLineProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);

  useClientLayoutEffect(() => {
    const line = ref.current;
    // jsdom hides a popover, and has no way to show it.
    if (!line?.showPopover) return;
    line.popover = 'manual';
    line.showPopover();
    return () => line.removeAttribute('popover');
  }, []);

  // A timer, because no animation event comes in a hidden tab or with reduced motion.
  useTimeout(isDone, ENDING_MS, onFaded);

  return createPortal(
    <div
      ref={ref}
      role="progressbar"
      aria-label={label}
      className={clsx('cue-navigation-progress', className)}
      data-state={isDone ? 'done' : 'loading'}
    />,
    document.body,
  );
}
