import type { ButtonHTMLAttributes, MouseEvent } from 'react';

/** Props of `PendingButton`, beside those of any `button`. */
export interface PendingButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'> {
  /** The action. If it returns a promise, the button is pending until that settles. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
  /** Makes the button pending, for work that you keep track of yourself. */
  pending?: boolean;
  /** Gets what the action threw or rejected with, unless that is an abort or a redirect. By default that shows as an error toast. */
  onActionError?: (error: unknown) => unknown;
  /** `pending` is what a screen reader says when the spinner shows. Default "In progress". */
  labels?: { pending?: string };
  /** The look. Default `'primary'`. */
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  /** Leaves the look to `className`. */
  unstyled?: boolean;
}
