'use client';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { PendingButtonBase } from '../button/PendingButtonBase.tsx';
import { getErrorMessage } from '../errors/getErrorMessage.ts';
import { callSafely } from '../shared/callSafely.ts';
import { guardSecondClick } from '../shared/guardSecondClick.ts';
import { Icons } from '../shared/Icons.tsx';

interface LoadErrorProps {
  error: unknown;
  onRetry: (() => unknown) | undefined;
  retryLabel: ReactNode;
}

/** The retry button of the error that an element holds, if there is one. */
export const retryButtonIn = (element: Element): Element | null =>
  element.querySelector(':scope > .cue-load-error > button');

/** What `Loadable` shows in place of content that failed to load. */
export function LoadError({ error, onRetry, retryLabel }: LoadErrorProps): ReactElement {
  function retry({ nativeEvent, currentTarget }: MouseEvent<HTMLButtonElement>): unknown {
    // Safari does not focus a button that is clicked, and focus is how the person's place passes to the content.
    currentTarget.focus({ preventScroll: true });
    guardSecondClick(nativeEvent, currentTarget);
    return callSafely(onRetry);
  }

  return (
    <div role="alert" className="cue-notice cue-load-error">
      <Icons.error width={28} height={28} className="cue:text-cue-error" />
      <div>{getErrorMessage(error)}</div>
      {onRetry && (
        <PendingButtonBase type="button" variant="secondary" onClick={retry}>
          {retryLabel}
        </PendingButtonBase>
      )}
    </div>
  );
}
