'use client';
import type { MouseEvent, ReactElement, ReactNode, Ref } from 'react';
import { guardSecondClick } from '../../base/events/guardSecondClick.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { countdownTo, useRenderAfter } from '../../base/time/countdown.ts';
import { PendingButtonBase } from './PendingButtonBase.tsx';
import type { PendingButtonProps } from './props.ts';

interface RetryButtonProps {
  onRetry: () => unknown;
  /** Gets what `onRetry` threw or rejected with. By default that is logged, as for any callback. */
  onError?: (error: unknown) => void;
  /** The time before which it cannot be pressed. */
  retryTime?: number;
  describeWait?: (seconds: number) => string;
  pending?: boolean;
  labels?: PendingButtonProps['labels'];
  buttonRef?: Ref<HTMLButtonElement>;
  className?: string;
  children: ReactNode;
}

/** The button of a view that reports a failure. A retry that works takes it away. */
export function RetryButton(props: RetryButtonProps): ReactElement {
  const { onRetry, onError, retryTime = 0, describeWait, pending, buttonRef, className, children } = props;
  const wait = countdownTo(retryTime);
  // A server's clock is not the browser's.
  const mustWait = !useIsHydrating() && wait.seconds > 0;
  useRenderAfter(wait.lasts);

  function retry({ nativeEvent, currentTarget }: MouseEvent<HTMLButtonElement>): unknown {
    if (mustWait) return undefined;
    // Safari does not focus a button that is clicked, and focus is how the person's place passes to the content.
    currentTarget.focus({ preventScroll: true });
    guardSecondClick(nativeEvent, currentTarget);
    return onError ? onRetry() : callSafely(onRetry);
  }

  return (
    <PendingButtonBase
      ref={buttonRef}
      type="button"
      variant="secondary"
      className={className}
      pending={pending}
      labels={props.labels}
      // `disabled` would drop the focus of someone whose retry has just been refused.
      aria-disabled={mustWait || undefined}
      onClick={retry}
      onActionError={onError}
    >
      {children}
      {/* It may be inside an alert, which would be spoken again at each tick. */}
      {mustWait && <span aria-hidden>{callSafely(describeWait, wait.seconds)}</span>}
    </PendingButtonBase>
  );
}
