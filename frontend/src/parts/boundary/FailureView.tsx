'use client';
import { Suspense, useRef, useTransition, type ReactElement, type ReactNode } from 'react';
import { withinTest } from '../../base/environment/testHooks.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { CaughtContext, type Caught } from '../states/CaughtContext.ts';
import { ErrorState } from '../states/ErrorState.tsx';
import { Catcher } from './Catcher.tsx';
import type { AsyncBoundaryProps } from './props.ts';

interface FailureViewProps extends AsyncBoundaryProps, Pick<Caught, 'error' | 'onShow'> {
  onClear: () => void;
}

const defaultTitle = (name: string): string => `${name} could not be shown`;

/** Calls the app's function during a render of its own, where a boundary can catch what it throws. */
const Drawn = ({ draw }: { draw: () => ReactNode }): ReactNode => draw();

/** What a boundary shows in place of children that have failed. */
export function FailureView(props: FailureViewProps): ReactElement {
  const { error, errorFallback, onRetry, onClear, onShow, name, labels, compact, className } = props;
  const [isRetrying, startTransition] = useTransition();
  const awaited = useRef<Promise<void>>(undefined);

  // Next's `router.refresh()` returns nothing and starts a transition. Joining that makes the children wait for it.
  const renderAgain = (): void => startTransition(onClear);

  async function renderAfter(work: unknown): Promise<void> {
    await withinTest(Promise.allSettled([work]));
    awaited.current = undefined;
    renderAgain();
  }

  async function retry(): Promise<void> {
    if (!awaited.current) {
      const work = callSafely(onRetry);
      if (work === undefined) renderAgain();
      else awaited.current = renderAfter(work);
    }
    await awaited.current;
  }

  const builtIn = (
    <ErrorState
      error={error}
      title={name && callSafely(labels?.title ?? defaultTitle, name)}
      onRetry={retry}
      retryLabel={labels?.retry}
      labels={labels}
      compact={compact}
      className={className}
    />
  );

  return (
    <CaughtContext.Provider value={{ error, onShow, isRetrying }}>
      {errorFallback ? (
        <Catcher fallback={builtIn}>
          <Suspense>
            <Drawn draw={() => errorFallback({ error, retry })} />
          </Suspense>
        </Catcher>
      ) : (
        builtIn
      )}
    </CaughtContext.Provider>
  );
}
