'use client';
import { useRef, type ReactElement } from 'react';
import { PendingButtonBase } from '../button/PendingButtonBase.tsx';
import { useReturnFocus } from '../messages/useReturnFocus.ts';
import { warn } from '../shared/warn.ts';

/** The notice goes on saying that the connection is down, which is all that the person needs to know. */
function warnOfFailure(error: unknown): void {
  if (process.env.NODE_ENV !== 'production') warn('The onRetry of ConnectionStatus failed.', error);
}

/** The notice's button. It goes when the connection is back, and hands focus back then. */
export function RetryButton({ label, onRetry }: { label: string; onRetry: () => unknown }): ReactElement {
  const ref = useRef<HTMLButtonElement>(null);
  useReturnFocus(ref);
  return (
    <PendingButtonBase
      ref={ref}
      type="button"
      variant="secondary"
      onClick={onRetry}
      onActionError={warnOfFailure}
    >
      {label}
    </PendingButtonBase>
  );
}
