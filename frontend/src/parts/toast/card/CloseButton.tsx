'use client';
import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { CloseIcon } from '../../icons/Icons.tsx';
import type { CloseButtonProps } from '../types.ts';

/** The built-in close button, for use in a custom toast. Children replace its cross. */
export function CloseButton({
  closeToast,
  ariaLabel = 'Close notification',
  className,
  children,
}: CloseButtonProps & { children?: ReactNode }): ReactElement {
  return (
    <button
      type="button"
      className={clsx('cue-button cue-close', className)}
      data-variant="ghost"
      aria-label={ariaLabel}
      onClick={() => closeToast()}
    >
      {children ?? <CloseIcon />}
    </button>
  );
}
