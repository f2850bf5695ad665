// The values of the options that only drawing reads. They are apart from `choices.ts`, which `toast` alone loads.

/** The sides of the window, or of an anchor. */
export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

/** The sides of an anchor, with the two that follow the direction of the text. */
export const ANCHOR_SIDES = [...SIDES, 'inline-start', 'inline-end'] as const;

/** Where a toast sits along the side of its anchor. */
export const ANCHOR_ALIGNMENTS = ['start', 'center', 'end'] as const;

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
