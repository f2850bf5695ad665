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

/** The sides of the window, or of an anchor. */
export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

/** The sides of an anchor, with the two that follow the direction of the text. */
export const ANCHOR_SIDES = [...SIDES, 'inline-start', 'inline-end'] as const;

/** Where a toast sits along the side of its anchor. */
export const ANCHOR_ALIGNMENTS = ['start', 'center', 'end'] as const;

/** Whether a toast interrupts a screen reader. */
export const PRIORITIES = ['low', 'high'] as const;

/** When the close button shows. */
export const CLOSE_BUTTON_MODES = ['hover', 'always', 'never'] as const;

/** Where the close button sits. */
export const CLOSE_BUTTON_POSITIONS = ['header', 'corner'] as const;

/**
 * The built-in transitions. `away` is the toast's transform before it enters and after it leaves, and `easing` is the
 * curve of its entry. Where one is left out, the toast slides from its edge on the theme's curve.
 */
export const TRANSITIONS = {
  slide: {},
  bounce: { easing: 'cubic-bezier(0.3, 1.9, 0.5, 0.9)' },
  zoom: { away: 'scale(0.4)' },
  flip: { away: 'perspective(400px) rotateX(90deg)' },
} satisfies Record<string, { away?: string; easing?: string }>;

/** The callbacks that follow a toast's life, in the order in which they run. */
export const CALLBACK_NAMES = ['onOpen', 'onDismiss', 'onAutoClose', 'onClose', 'onRemove'] as const;

/** Whether a value is one of some choices. */
export function isOneOf<Choice>(choices: readonly Choice[], value: unknown): value is Choice {
  const values: readonly unknown[] = choices;
  return values.includes(value);
}
