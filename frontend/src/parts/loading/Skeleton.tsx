'use client';
import { clsx } from 'clsx';
import { useRef, type CSSProperties, type ReactElement } from 'react';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';
import { animationClass, type SkeletonAnimationProps } from './animation.ts';
import { useHeadAbove } from './useHeadAbove.ts';

/** The names of a skeleton's shapes. */
export type SkeletonVariant = 'text' | 'circular' | 'rectangular';

/** Props of `Skeleton`. */
export interface SkeletonProps extends SkeletonAnimationProps {
  /** The shape. Default `'text'`, which is as tall as a line of the text around it. */
  variant?: SkeletonVariant;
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

/** A circle that is given one side takes it for both. */
function sizeOf({ variant, width, height }: SkeletonProps): Pick<SkeletonProps, 'width' | 'height'> {
  if (variant !== 'circular') return { width, height };
  return { width: width ?? height, height: height ?? width };
}

/** A flex parent may squeeze a width that was left open or is a share of its own, but not a fixed one. */
function widthStyle(width: SkeletonProps['width']): CSSProperties {
  const isFixed = width !== undefined && !String(width).endsWith('%');
  return { width, flexShrink: isFixed ? 0 : undefined };
}

/** A placeholder, hidden from screen readers. */
export function Skeleton(props: SkeletonProps): ReactElement {
  const { variant = 'text', lines = 1, animation, className, 'data-testid': testId } = props;
  const { width, height } = sizeOf(props);
  const reduced = useReducedMotion();
  const ref = useRef<HTMLSpanElement>(null);
  useStylesCheck(ref);
  useHeadAbove(ref, true);

  const classes = clsx(className, reduced && 'motion-reduce');
  const shapeClasses = clsx('cue-skeleton', animationClass(animation));
  const outer = { ref, 'aria-hidden': true, role: 'presentation', 'data-testid': testId };
  const shape = { 'data-variant': variant, 'data-sized': height === undefined ? undefined : '' };

  if (variant === 'text' && lines >= 2) {
    const count = Math.min(Math.floor(lines), MAX_LINES);
    return (
      <span {...outer} className={clsx('cue-skeleton-lines', classes)} style={widthStyle(width)}>
        {Array.from({ length: count }, (_, index) => {
          const isLast = index === count - 1;
          const style = { height, width: isLast ? '60%' : undefined };
          return <span key={index} {...shape} className={shapeClasses} style={style} />;
        })}
      </span>
    );
  }

  const style = { ...widthStyle(width), height, minHeight: height };
  return <span {...outer} {...shape} className={clsx(shapeClasses, classes)} style={style} />;
}
