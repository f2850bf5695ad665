// The variables of shadcn/ui's neutral theme that we read, in the two forms that apps have them in.
const NAMES =
  'background popover popover-foreground primary primary-foreground accent muted-foreground destructive border ring'.split(
    ' ',
  );

const rule = (selector, values) =>
  `${selector} { --radius: 0.625rem; ${NAMES.map((name, index) => `--${name}: ${values[index]};`).join(' ')} }`;
const grey = (lightness) => `oklch(${lightness} 0 0)`;
const bareGrey = (percent) => `0 0% ${percent}%`;

/** For Tailwind 4: whole colours. */
export const OKLCH_THEME =
  rule(':root', [
    ...[1, 1, 0.145, 0.205, 0.985, 0.97, 0.556].map(grey),
    'oklch(0.577 0.245 27.325)',
    grey(0.922),
    grey(0.708),
  ]) +
  rule('.dark', [
    ...[0.145, 0.205, 0.985, 0.922, 0.205, 0.269, 0.708].map(grey),
    'oklch(0.704 0.191 22.216)',
    'oklch(1 0 0 / 10%)',
    grey(0.556),
  ]);

/** For Tailwind 3: the bare parts of an `hsl()`. */
export const HSL_THEME =
  rule(':root', [
    ...[100, 100, 3.9, 9, 98, 96.1, 45.1].map(bareGrey),
    '0 84.2% 60.2%',
    bareGrey(89.8),
    bareGrey(3.9),
  ]) +
  rule('.dark', [
    ...[3.9, 3.9, 98, 98, 9, 14.9, 63.9].map(bareGrey),
    '0 62.8% 30.6%',
    bareGrey(14.9),
    bareGrey(83.1),
  ]);
