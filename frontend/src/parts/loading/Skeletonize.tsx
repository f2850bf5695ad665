'use client';
import { clsx } from 'clsx';
import { useEffect, useRef, type ElementType, type ReactElement, type ReactNode } from 'react';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { AroundCommit } from '../../base/react/AroundCommit.tsx';
import { joinText } from '../../base/react/joinText.ts';
import { choose } from '../../base/report/choose.ts';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';
import { useDelayedLoading } from '../../base/time/useDelayedLoading.ts';
import { animationClass, type SkeletonAnimationProps } from './animation.ts';
import { useHeadAbove } from './useHeadAbove.ts';
import { useSampleSwitch, type SampleState } from './useSampleSwitch.ts';

/** Props of `Skeletonize`. */
export interface SkeletonizeProps extends SkeletonAnimationProps {
  /** Whether to draw the children as a skeleton. */
  loading: boolean;
  /** Milliseconds for which the children hold their room unseen, before the skeleton shows. Default 0. */
  delay?: number;
  /** Milliseconds that the skeleton stays at least. Default 400. */
  minDuration?: number;
  /** The element around the children. A `'div'`, the default, and a `'span'` have no box. A `'tbody'` is a real one. */
  as?: 'div' | 'span' | 'tbody';
  /** Classes for that element. */
  className?: string;
  /** Its test id. */
  'data-testid'?: string;
  /** The real component, given sample data until its own has come. */
  children?: ReactNode;
}

const TAGS: Record<NonNullable<SkeletonizeProps['as']>, ElementType> = {
  div: 'div',
  span: 'span',
  tbody: 'tbody',
};

/** React 18 drops `inert` unless it is text, and React 19 drops it if it is empty. */
const OUT_OF_REACH = { inert: 'inert', 'aria-hidden': true };

/** What the stylesheet selects each state by. It says why `data-state` will not do. */
const STATE_CLASSES: Partial<Record<SampleState, string>> = {
  waiting: 'cue-unseen-sample',
  loading: 'cue-sample',
};

function stateOf(loading: boolean, showsSkeleton: boolean): SampleState {
  if (showsSkeleton) return 'loading';
  return loading ? 'waiting' : 'ready';
}

/** Draws its children as their own skeleton. The stylesheet does the drawing, so it also works before any script runs. */
export function Skeletonize(props: SkeletonizeProps): ReactElement {
  const { loading, delay = 0, minDuration, as = 'div', className, 'data-testid': testId, children } = props;
  const state = stateOf(loading, useDelayedLoading(loading, { delay, minDuration }));
  const motion = state === 'loading' && animationClass(props.animation);
  const isBusy = state !== 'ready';
  const reduced = useReducedMotion();
  const ref = useRef<HTMLElement>(null);
  const { beforeCommit, afterCommit } = useSampleSwitch(ref, state);
  useStylesCheck(ref);
  useHeadAbove(ref, isBusy);

  // Screen readers skip an inert element, so an element outside it has to tell them of the wait. Nothing can go between
  // a table and its body, so there it is the table.
  useEffect(() => {
    const table = as === 'tbody' ? ref.current?.parentElement : null;
    if (!isBusy || !table || table.hasAttribute('aria-busy')) return;
    table.setAttribute('aria-busy', 'true');
    return () => table.removeAttribute('aria-busy');
  }, [as, isBusy]);

  const Tag = choose(TAGS, as, 'div');
  const sample = (
    <Tag
      ref={ref}
      data-state={state}
      data-testid={testId}
      aria-busy={isBusy}
      className={clsx('cue-skeletonize', STATE_CLASSES[state], motion, className, reduced && 'motion-reduce')}
      {...(isBusy && OUT_OF_REACH)}
    >
      {joinText(children)}
    </Tag>
  );

  return (
    <AroundCommit before={beforeCommit} after={afterCommit}>
      {as === 'tbody' ? (
        sample
      ) : (
        <Tag aria-busy={isBusy} className="cue:contents">
          {sample}
        </Tag>
      )}
    </AroundCommit>
  );
}
