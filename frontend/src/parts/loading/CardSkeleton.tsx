'use client';
import { clsx } from 'clsx';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { animationClass, type SkeletonAnimationProps } from './animation.ts';

/** Props of every ready-made skeleton. */
export interface CardSkeletonProps extends SkeletonAnimationProps {
  /** Classes for its outermost element. */
  className?: string;
  /** Its test id. Default: its name in kebab case, such as `event-card-skeleton`. */
  'data-testid'?: string;
}

interface FrameProps extends CardSkeletonProps {
  name: string;
  style?: CSSProperties;
  children: ReactNode;
}

/** The card around a ready-made skeleton. */
export function CardSkeleton({
  name,
  animation,
  className,
  'data-testid': testId,
  style,
  children,
}: FrameProps): ReactElement {
  const reduced = useReducedMotion();
  return (
    <div
      aria-hidden
      role="presentation"
      data-testid={testId ?? `${name}-skeleton`}
      className={clsx('cue-skeleton-card', animationClass(animation), className, reduced && 'motion-reduce')}
      style={style}
    >
      {children}
    </div>
  );
}
