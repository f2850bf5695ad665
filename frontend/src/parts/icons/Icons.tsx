import { clsx } from 'clsx';
import type { ReactElement, SVGProps } from 'react';

type Icon = (props: SVGProps<SVGSVGElement>) => ReactElement;

const RING = 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16';

/** Makes a decorative 20 px line icon in the current colour. */
export const lineIcon =
  (path: string, className?: string): Icon =>
  (props) => (
    <svg
      width={20}
      height={20}
      viewBox="0 0 20 20"
      aria-hidden
      {...props}
      className={clsx('cue-icon', className, props.className)}
    >
      <path d={path} />
    </svg>
  );

// Each has a name of its own, so that a part bundles only those that it draws.
export const SuccessIcon: Icon = /* @__PURE__ */ lineIcon(`${RING}M6.8 10.2l2.2 2.2 4.2-4.6`);
export const ErrorIcon: Icon = /* @__PURE__ */ lineIcon(`${RING}M7.5 7.5l5 5m0-5-5 5`);
export const WarningIcon: Icon = /* @__PURE__ */ lineIcon(
  'M8.6 3.5 2.3 14.6a1.6 1.6 0 0 0 1.4 2.4h12.6a1.6 1.6 0 0 0 1.4-2.4L11.4 3.5a1.6 1.6 0 0 0-2.8 0M10 7.8v3.2m0 2.8v.1',
);
const InfoIcon: Icon = /* @__PURE__ */ lineIcon(`${RING}M10 9.6v4M10 6.5v.1`);
export const SpinnerIcon: Icon = /* @__PURE__ */ lineIcon('M10 2.5A7.5 7.5 0 1 1 2.5 10', 'cue-spinner');

/** The built-in icons, as components that take SVG props. */
export const Icons: Record<'success' | 'error' | 'warning' | 'info' | 'spinner', Icon> = {
  success: SuccessIcon,
  error: ErrorIcon,
  warning: WarningIcon,
  info: InfoIcon,
  spinner: SpinnerIcon,
};

/** The cross on a close button. */
export const CloseIcon: Icon = /* @__PURE__ */ lineIcon('M6 6l8 8m0-8-8 8');
