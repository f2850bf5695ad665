'use client';
import { clsx } from 'clsx';
import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { focusFirstOf, isFocusLost } from '../../base/focus/rescueFocus.ts';
import { playVariant } from '../../base/motion/playVariant.ts';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { fade } from '../../base/motion/variants.ts';
import { AroundCommit } from '../../base/react/AroundCommit.tsx';
import { joinText } from '../../base/react/joinText.ts';
import { useTranslationKey } from '../../base/react/useTranslationKey.ts';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';
import { useDelayedLoading, type DelayedLoadingOptions } from '../../base/time/useDelayedLoading.ts';
import { useSpokenWait } from '../announce/useSpokenWait.ts';
import { ErrorState, retryButtonOf } from '../states/ErrorState.tsx';
import type { ErrorStateLabels } from '../states/labels.ts';
import { Skeleton } from './Skeleton.tsx';

/** Props of `Loadable`. */
export interface LoadableProps extends DelayedLoadingOptions {
  /** Whether the content is still to come. It wins over `error`, as during a retry. */
  loading: boolean;
  /** Any caught value. Its message shows in place of the content. */
  error?: unknown;
  /** The placeholder. Default: three lines of skeleton. */
  fallback?: ReactNode;
  /** Adds a button to the error. */
  onRetry?: () => unknown;
  /** That button's text. Default "Try again". */
  retryLabel?: ReactNode;
  /** Translates the error's other built-in words, and `loading`, which a screen reader says. Default "Loading". */
  labels?: Partial<ErrorStateLabels> & { loading?: string };
  /** Classes for the element around placeholder, content and error alike. */
  className?: string;
  /** The content. It is mounted only once loaded. */
  children?: ReactNode;
}

/** The `data-state` of a `Loadable`. While `waiting`, the fallback holds its room unseen, so that nothing shifts later. */
type LoadState = 'waiting' | 'loading' | 'error' | 'ready';

const VIEWS = { waiting: 'fallback', loading: 'fallback', error: 'error', ready: 'content' } as const;

function stateOf({ loading, error }: LoadableProps, showsFallback: boolean): LoadState {
  if (showsFallback) return 'loading';
  if (loading) return 'waiting';
  return error ? 'error' : 'ready';
}

/** Shows a placeholder while loading, then fades to the content or to an error with a retry. */
export function Loadable(props: LoadableProps): ReactElement {
  const { loading, error, onRetry, retryLabel, labels, className, children } = props;
  const { fallback = <Skeleton lines={3} /> } = props;
  const state = stateOf(props, useDelayedLoading(loading, props));
  const view = VIEWS[state];
  const reduced = useReducedMotion();
  const ref = useRef<HTMLDivElement>(null);
  const key = useTranslationKey(ref, [view]);
  const drawnView = useRef(view);
  const hadFocus = useRef(false);
  useStylesCheck(ref);
  useSpokenWait(loading && state === 'loading', labels?.loading ?? 'Loading');

  function beforeCommit(): void {
    hadFocus.current = focusedIn(ref.current) !== undefined;
  }

  function afterCommit(): void {
    const element = ref.current;
    if (!element || drawnView.current === view) return;
    if (drawnView.current === 'fallback') playVariant(element, fade, 'enter');
    drawnView.current = view;

    // The control that had focus went with the old view. Focus waits on our element until there is a better place.
    const needsPlace = isFocusLost(element.ownerDocument) || focusedIn(element) === element;
    const retryButton = view === 'error' ? retryButtonOf(element.firstElementChild) : null;
    if (hadFocus.current && needsPlace) focusFirstOf([retryButton, element]);
  }

  const views = {
    // The key keeps React from handing the fallback's state to content of the same shape.
    fallback: <Fragment key="fallback">{fallback}</Fragment>,
    error: (
      <ErrorState
        error={error}
        onRetry={onRetry}
        retryLabel={retryLabel}
        labels={labels}
        className="cue:col-span-full"
      />
    ),
    content: children,
  };

  return (
    <AroundCommit before={beforeCommit} after={afterCommit}>
      <div
        key={key}
        ref={ref}
        aria-busy={view === 'fallback'}
        data-state={state}
        className={clsx('cue-loadable', className, reduced && 'motion-reduce')}
      >
        {joinText(views[view])}
      </div>
    </AroundCommit>
  );
}
