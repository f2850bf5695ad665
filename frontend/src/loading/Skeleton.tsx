'use client';
import { clsx } from 'clsx';
import type { CSSProperties, ReactElement } from 'react';
import { useReducedMotion } from '../motion/useReducedMotion.ts';

/** Props of `Skeleton`. */
export interface SkeletonProps {
  /** The shape. Default `'text'`, which is as tall as a line of the text around it. */
  variant?: 'text' | 'circular' | 'rectangular';
  /** Pixels or a CSS length. Default: the parent's width, or for a circle its height. */
  width?: number | string;
  /** Pixels or a CSS length; with several lines, the height of each. */
  height?: number | string;
  /** How many lines of text. Default 1; the last of several is shorter. */
  lines?: number;
  /** Classes for the skeleton. */
  className?: string;
  /** Its test id. */
  'data-testid'?: string;
}

const MAX_LINES = 100;

/** A pulsing placeholder, hidden from screen readers. */
export function Skeleton({
  variant = 'text',
  width,
  height,
  lines = 1,
  className,
  'data-testid': testId,
}: SkeletonProps): ReactElement {
  const reduced = useReducedMotion();
  const count = variant === 'text' && lines >= 2 ? Math.min(Math.floor(lines), MAX_LINES) : 0;
  if (variant === 'circular') {
    width ??= height;
    height ??= width;
  }
  // A flex parent may squeeze only a width that was left open or is a share of its own.
  const style: CSSProperties = {
    width,
    flexShrink: width === undefined || `${width}`.endsWith('%') ? undefined : 0,
  };
  const bar = { 'data-variant': variant, 'data-sized': height === undefined ? undefined : '' };

  return (
    <span
      aria-hidden
      role="presentation"
      data-testid={testId}
      {...(count ? {} : bar)}
      className={clsx(count ? 'cue-skeleton-lines' : 'cue-skeleton', className, reduced && 'motion-reduce')}
      style={count ? style : { ...style, height, minHeight: height }}
    >
      {Array.from({ length: count }, (_, index) => (
        <span
          key={index}
          {...bar}
          className="cue-skeleton"
          style={{ height, width: index === count - 1 ? '60%' : undefined }}
        />
      ))}
    </span>
  );
}
