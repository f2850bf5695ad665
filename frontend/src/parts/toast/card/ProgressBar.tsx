'use client';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { hasLayout } from '../../../base/environment/hasLayout.ts';
import { useReducedMotion } from '../../../base/motion/useReducedMotion.ts';
import { timeLeft, type Timer } from '../store/timer.ts';

interface ProgressBarProps {
  className: string;
  labelledBy: string;
  progress?: number;
  timer?: Timer;
}

/** A toast's progress if it has one, or else its time left. */
export function ProgressBar({ className, labelledBy, progress, timer }: ProgressBarProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const isMotionReduced = useReducedMotion();

  // A script animation, because moving the layer into a modal would restart a CSS one.
  useLayoutEffect(() => {
    // happy-dom has animations too, and reports each one that is cancelled as an unhandled rejection.
    if (!timer || !hasLayout()) return;
    const { duration } = timer;
    // With reduced motion the bar steps once a second instead of sliding.
    const easing = isMotionReduced ? `steps(${Math.ceil(duration / 1000)})` : 'linear';
    const animation = ref.current?.animate(
      { transform: ['scaleX(1)', 'scaleX(0)'] },
      { duration, easing, fill: 'both' },
    );
    if (!animation) return;
    animation.currentTime = duration - timeLeft(timer);
    if (!timer.running) animation.pause();
    return () => animation.cancel();
  }, [timer, isMotionReduced]);

  // A countdown is decoration. Only real progress is worth telling a screen reader.
  const semantics =
    progress === undefined
      ? {}
      : { role: 'progressbar', 'aria-labelledby': labelledBy, 'aria-valuenow': Math.round(progress * 100) };

  return (
    <div className={className} {...semantics}>
      <div ref={ref} style={{ transform: `scaleX(${progress ?? 1})` }} />
    </div>
  );
}
