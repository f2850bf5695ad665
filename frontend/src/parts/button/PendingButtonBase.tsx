'use client';
import { clsx } from 'clsx';
import {
  forwardRef,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type MouseEvent,
  type RefAttributes,
} from 'react';
import { joinText } from '../../base/react/joinText.ts';
import { useTranslationKey } from '../../base/react/useTranslationKey.ts';
import { useDelayedLoading } from '../../base/time/useDelayedLoading.ts';
import { useSpokenWait } from '../announce/useSpokenWait.ts';
import { SpinnerIcon } from '../icons/Icons.tsx';
import { finishClickInHappyDom } from './finishClickInHappyDom.ts';
import { FormActionWatcher } from './FormActionWatcher.tsx';
import type { PendingButtonProps } from './props.ts';
import type { FormActionRole } from './submissions.ts';
import { useAction } from './useAction.ts';

/** A wait shorter than this feels instant, and a spinner would only blink. */
const SPINNER_DELAY_MS = 150;

/**
 * `PendingButton` without its error toast. Parts that show a failure in their own way use this, so that they do not
 * bring the judging of errors into an app's bundle.
 */
export const PendingButtonBase: ForwardRefExoticComponent<
  PendingButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function PendingButtonBase(
  { pending, onClick, onActionError, labels, variant = 'primary', unstyled, className, children, ...rest },
  ref,
) {
  const action = useAction(onActionError);
  const [formRole, setFormRole] = useState<FormActionRole>('none');
  const isSubmitButton = (rest.type ?? 'submit') === 'submit';
  const isPending = Boolean(pending) || action.isRunning || (isSubmitButton && formRole === 'pressed');
  const isBlocked = isPending || (isSubmitButton && formRole === 'bystander');
  const hasSpinner = useDelayedLoading(isPending, { delay: SPINNER_DELAY_MS, minDuration: 0 });
  useSpokenWait(hasSpinner, labels?.pending ?? 'In progress');

  const label = useRef<HTMLSpanElement>(null);
  const content = joinText(children);
  const labelKey = useTranslationKey(label, [content]);

  // The button is never `disabled` while it waits, since that would drop the focus of whoever pressed it.
  function click(event: MouseEvent<HTMLButtonElement>): void {
    if (isBlocked || action.isRunningNow()) {
      // Enter in a field submits its form by clicking the button, so this stops that as well.
      event.preventDefault();
      event.stopPropagation();
    } else {
      action.run(() => onClick?.(event));
      if (process.env.NODE_ENV !== 'production') finishClickInHappyDom(event);
    }
  }

  return (
    <button
      {...rest}
      ref={ref}
      className={clsx('cue-pending-button', !unstyled && 'cue-button', className)}
      data-variant={unstyled ? undefined : variant}
      data-spinner={hasSpinner ? '' : undefined}
      aria-busy={isPending || rest['aria-busy']}
      aria-disabled={isBlocked || rest['aria-disabled']}
      onClick={click}
    >
      <span key={labelKey} ref={label} className="cue-pending-label">
        {content}
      </span>
      <FormActionWatcher label={label} onChange={setFormRole} />
      {hasSpinner && (
        <span className="cue-pending-spinner">
          <SpinnerIcon />
        </span>
      )}
    </button>
  );
});
