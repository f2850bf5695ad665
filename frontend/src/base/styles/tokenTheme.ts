const COLORS = [
  'brand',
  'on-brand',
  'success',
  'warning',
  'info',
  'error',
  'surface',
  'surface-raised',
  'text',
  'text-muted',
  'border',
  'fill',
  'backdrop',
  'focus',
];

/** The `--cue-*` variables as a Tailwind theme, in the shape that versions 3 and 4 both read. */
export const tokenTheme: Record<string, Record<string, string>> = {
  colors: Object.fromEntries(COLORS.map((name) => [`cue-${name}`, `var(--cue-${name})`])),
  borderRadius: { cue: 'var(--cue-radius)', 'cue-sm': 'var(--cue-radius-sm)' },
  boxShadow: { cue: 'var(--cue-shadow)' },
  transitionDuration: { cue: 'var(--cue-duration)' },
  transitionTimingFunction: { cue: 'var(--cue-ease)' },
  animation: { 'cue-pulse': 'var(--cue-pulse)', 'cue-spin': 'var(--cue-spin)' },
};
