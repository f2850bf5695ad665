'use client';
import { Suspense, useState, type ErrorInfo, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { Skeleton } from '../loading/Skeleton.tsx';
import { Catcher } from './Catcher.tsx';
import { createBoundaryFocus } from './createBoundaryFocus.ts';
import { DelayedFallback } from './DelayedFallback.tsx';
import { FailureView } from './FailureView.tsx';
import type { AsyncBoundaryProps } from './props.ts';
import { useErrorReport } from './useErrorReport.ts';
import { useFailure } from './useFailure.ts';

/** Calls back when React shows what stands beside it in a Suspense boundary. */
function WhenShown({ call }: { call: () => void }): null {
  useClientLayoutEffect(call, [call]);
  return null;
}

/** A Suspense boundary and an error boundary for one widget or page. What fails inside stays inside. */
export function AsyncBoundary({ children, ...props }: AsyncBoundaryProps): ReactElement {
  const { fallback = <Skeleton lines={3} />, delay, resetKeys, onError } = props;
  // One key that was passed without its list still counts.
  const { attempt, failure, fail, succeed, clear } = useFailure([resetKeys].flat());
  const report = useErrorReport(onError);
  const [focus] = useState(createBoundaryFocus);

  function onCatch(error: unknown, info: ErrorInfo, tookFocus: boolean): void {
    if (tookFocus) focus.onLoss();
    if (fail(error)) report(error, info);
  }

  return (
    <>
      <Catcher key={attempt} onCatch={onCatch} onMount={succeed}>
        <Suspense
          fallback={
            <DelayedFallback delay={delay} words={props.labels?.loading}>
              {fallback}
            </DelayedFallback>
          }
        >
          {children}
          {!failure && <WhenShown call={focus.onShowContent} />}
        </Suspense>
      </Catcher>
      {failure && (
        <FailureView
          {...props}
          error={failure.error}
          onClear={() => clear(failure)}
          onShow={focus.onShowError}
        />
      )}
    </>
  );
}
