'use client';
import { clsx } from 'clsx';
import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';
import { playVariant } from '../motion/playVariant.ts';
import { useReducedMotion } from '../motion/useReducedMotion.ts';
import { fade } from '../motion/variants.ts';
import { callSafely } from '../shared/callSafely.ts';
import { focusQuietly } from '../shared/focusQuietly.ts';
import { getErrorMessage } from '../errors/getErrorMessage.ts';
import { Icons } from '../shared/Icons.tsx';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { Skeleton } from './Skeleton.tsx';
import { useDelayedLoading, type DelayedLoadingOptions } from './useDelayedLoading.ts';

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
  /** Classes for the element around placeholder, content and error alike. */
  className?: string;
  /** The content. It is mounted only once loaded. */
  children?: ReactNode;
}

/** Shows a placeholder while loading, then fades to the content or to an error with a retry. */
export function Loadable(props: LoadableProps): ReactElement {
  const {
    loading,
    error,
    fallback = <Skeleton lines={3} />,
    onRetry,
    retryLabel = 'Try again',
    className,
    children,
  } = props;
  const showsFallback = useDelayedLoading(loading, props);
  const reduced = useReducedMotion();
  const state = showsFallback ? 'loading' : loading ? 'waiting' : error ? 'error' : 'ready';
  const busy = showsFallback || loading;
  const ref = useRef<HTMLDivElement>(null);
  const wasBusy = useRef(busy);
  const retried = useRef(false);

  useClientLayoutEffect(() => {
    if (wasBusy.current && !busy) playVariant(ref.current!, fade, 'enter');
    wasBusy.current = busy;
    if (busy || !retried.current) return;
    retried.current = false;
    // The button that had focus went away with the error.
    if (document.activeElement === document.body)
      focusQuietly(ref.current!.querySelector('.cue-load-error button') ?? ref.current!);
  }, [busy]);

  function retry(): void {
    retried.current = true;
    callSafely(onRetry);
  }

  // While waiting, the fallback holds the room unseen, so that nothing shifts when it or the content appears.
  return (
    <div
      ref={ref}
      aria-busy={busy}
      data-state={state}
      className={clsx('cue-loadable', className, reduced && 'motion-reduce')}
    >
      {busy ? (
        <Fragment key="fallback">{fallback}</Fragment>
      ) : error ? (
        <div role="alert" className="cue-notice cue-load-error">
          <Icons.error width={28} height={28} className="cue:text-cue-error" />
          {getErrorMessage(error)}
          {onRetry && (
            <button type="button" className="cue-button" onClick={retry}>
              {retryLabel}
            </button>
          )}
        </div>
      ) : (
        children
      )}
    </div>
  );
}
