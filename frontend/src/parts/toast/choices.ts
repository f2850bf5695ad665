// The values that options may have. Their types and the warnings in development both come from these lists.

/** The kinds of toast. */
export const TOAST_TYPES = ['default', 'success', 'error', 'warning', 'info', 'loading'] as const;

/** Where a stack can be. */
export const POSITIONS = [
  'top-left',
  'top-center',
  'top-right',
  'bottom-left',
  'bottom-center',
  'bottom-right',
] as const;

/** Where toasts show unless told otherwise. */
export const DEFAULT_POSITION = 'bottom-right';

/** Whether a toast interrupts a screen reader. */
export const PRIORITIES = ['low', 'high'] as const;

/** The callbacks that follow a toast's life, in the order in which they run. */
export const CALLBACK_NAMES = ['onOpen', 'onDismiss', 'onAutoClose', 'onClose', 'onRemove'] as const;

/** Whether a value is one of some choices. */
export function isOneOf<Choice>(choices: readonly Choice[], value: unknown): value is Choice {
  const values: readonly unknown[] = choices;
  return values.includes(value);
}
