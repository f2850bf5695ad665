'use client';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { PendingButtonBase } from '../button/PendingButtonBase.tsx';
import { callSafely } from '../shared/callSafely.ts';
import { guardSecondClick } from '../shared/guardSecondClick.ts';
import { useSecondsUntil } from './useSecondsUntil.ts';

interface RetryButtonProps {
  onRetry: () => unknown;
  /** The time before which it cannot be pressed. */
  retryTime: number;
  describeWait: (seconds: number) => string;
  pending: boolean | undefined;
  children: ReactNode;
}

/** The retry button of an error view, if it has one. */
export const retryButtonOf = (view: Element | null): Element | null | undefined =>
  view?.querySelector(':scope > .cue-state-actions > .cue-retry');

/** An error view's own button. */
export function RetryButton({
  onRetry,
  retryTime,
  describeWait,
  pending,
  children,
}: RetryButtonProps): ReactElement {
  const secondsLeft = useSecondsUntil(retryTime);
  const mustWait = secondsLeft > 0;

  function retry({ nativeEvent, currentTarget }: MouseEvent<HTMLButtonElement>): unknown {
    if (mustWait) return undefined;
    // Safari does not focus a button that is clicked, and focus is how the person's place passes to the content.
    currentTarget.focus({ preventScroll: true });
    guardSecondClick(nativeEvent, currentTarget);
    return callSafely(onRetry);
  }

  return (
    <PendingButtonBase
      type="button"
      variant="secondary"
      className="cue-retry"
      pending={pending}
      // `disabled` would drop the focus of someone whose retry has just been refused.
      aria-disabled={mustWait || undefined}
      onClick={retry}
    >
      {children}
      {/* It is inside an alert, which would be spoken again at each tick. */}
      {mustWait && <span aria-hidden>{callSafely(describeWait, secondsLeft)}</span>}
    </PendingButtonBase>
  );
}
