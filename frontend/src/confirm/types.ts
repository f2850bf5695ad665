import type { ReactNode } from 'react';

/** What `confirmDialog` asks. */
export interface ConfirmOptions {
  /** The question, which names the dialog. */
  title: ReactNode;
  /** What follows from a yes. */
  description?: ReactNode;
  /** The words on the button that says yes. Default "Confirm". */
  confirmLabel?: ReactNode;
  /** The words on the button that says no. Default "Cancel". */
  cancelLabel?: ReactNode;
  /** `'danger'` makes Confirm red, and starts focus on Cancel. Default `'default'`. */
  tone?: 'default' | 'danger';
  /** Text that must be typed before Confirm can be pressed. */
  requireText?: string;
  /** The work to do on a yes. The dialog waits for it and, if it fails, shows why and offers another try. */
  onConfirm?: () => unknown;
  /** Aborting it closes the dialog, with `false`. */
  signal?: AbortSignal;
}

/** The dialog's built-in words. */
export interface ConfirmLabels {
  /** Default "Confirm". */
  confirm: ReactNode;
  /** Default "Cancel". */
  cancel: ReactNode;
  /** The title of a question that was given none. Default "Are you sure?". */
  title: ReactNode;
  /** The label of the field for `requireText`. Default "Type Porch to confirm". */
  requireText: (text: string) => ReactNode;
  /** What shows when `onConfirm` fails and says nothing readable. By default, a sentence that fits the failure. */
  error?: string;
}

/** Props of `ConfirmHost`. */
export interface ConfirmHostProps {
  /** Replaces any of the built-in words. */
  labels?: Partial<ConfirmLabels>;
  /** Classes for each dialog's panel. */
  className?: string;
}
