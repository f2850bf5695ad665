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

/** What `alertDialog` says. */
export interface AlertOptions {
  /** The message, which names the dialog. */
  title: ReactNode;
  /** More about it. */
  description?: ReactNode;
  /** The words on the button. Default "OK". */
  confirmLabel?: ReactNode;
  /** Aborting it closes the dialog. */
  signal?: AbortSignal;
}

/** One answer that `chooseDialog` offers. */
export interface Choice<Value = unknown> {
  /** What the promise gives if this is chosen. */
  value: Value;
  /** The words on its button. */
  label: ReactNode;
  /** `'danger'` makes its button red, and keeps the first focus off it. Default `'default'`. */
  tone?: 'default' | 'danger';
  /** The work to do if this is chosen. The dialog waits for it and, if it fails, shows why and offers another try. */
  onChoose?: () => unknown;
}

/** What `chooseDialog` asks. */
export interface ChooseOptions<Value = unknown> {
  /** The question, which names the dialog. */
  title: ReactNode;
  /** What the person needs to know to choose. */
  description?: ReactNode;
  /** The answers, in the order of their buttons. The first that is not dangerous is the main one. */
  choices: readonly Choice<Value>[];
  /** The words on the button that chooses nothing. Default "Cancel". */
  cancelLabel?: ReactNode;
  /** Aborting it closes the dialog, with `undefined`. */
  signal?: AbortSignal;
}

/** What any of the three dialogs shows. A choice with no label is Confirm. */
export interface Prompt extends ChooseOptions, Pick<ConfirmOptions, 'requireText'> {
  /** It only tells, so the button that chooses nothing is OK, and not Cancel. */
  isAlert?: boolean;
}

/** The dialog's built-in words. */
export interface ConfirmLabels {
  /** Default "Confirm". */
  confirm: ReactNode;
  /** Default "Cancel". */
  cancel: ReactNode;
  /** The title of a question that was given none. Default "Are you sure?". */
  title: ReactNode;
  /** The button of `alertDialog`. Default "OK". */
  ok?: ReactNode;
  /** The title of an `alertDialog` that was given none. Default "Notice". */
  alertTitle?: ReactNode;
  /** The label of the field for `requireText`. Default "Type Porch to confirm". */
  requireText: (text: string) => ReactNode;
  /** What shows when `onConfirm` or `onChoose` fails and says nothing readable. By default, a sentence that fits the failure. */
  error?: string;
  /** What a screen reader says while `onConfirm` or `onChoose` runs. Default "In progress". */
  pending?: string;
}

/** Props of `ConfirmHost`. */
export interface ConfirmHostProps {
  /** Replaces any of the built-in words. */
  labels?: Partial<ConfirmLabels>;
  /** Classes for each dialog's panel. */
  className?: string;
}
