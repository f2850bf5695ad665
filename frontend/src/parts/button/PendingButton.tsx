'use client';
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { outcomeOfRejection } from '../../base/errors/outcome.ts';
import { takeShownMark } from '../toast/api/shownErrors.ts';
import { showWhenToastsLoad } from '../toast/store/findStore.ts';
import { PendingButtonBase } from './PendingButtonBase.tsx';
import type { PendingButtonProps } from './props.ts';

function showErrorToast(error: unknown): void {
  // A `toast.promise` or a bridge inside the action may have told the person already.
  if (!takeShownMark(error)) showWhenToastsLoad('error', error);
}

/** A button that shows a spinner while its action runs, and cannot be pressed again meanwhile. */
export const PendingButton: ForwardRefExoticComponent<PendingButtonProps & RefAttributes<HTMLButtonElement>> =
  /* @__PURE__ */ forwardRef(function PendingButton({ onActionError = showErrorToast, ...props }, ref) {
    function reportIfFailure(reason: unknown): unknown {
      // An abort and a thrown redirect reject too, but nothing went wrong.
      return outcomeOfRejection(reason).kind === 'failure' ? onActionError(reason) : undefined;
    }

    return <PendingButtonBase {...props} ref={ref} onActionError={reportIfFailure} />;
  });
