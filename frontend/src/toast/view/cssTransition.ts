import { isMotionReduced } from '../../motion/preference.ts';
import type { ToastTransition } from '../types.ts';

/** Options of `cssTransition`. */
export interface CssTransitionOptions {
  /** Classes on the toast while it enters. */
  enter: string;
  /** Classes on the toast while it leaves. */
  exit: string;
  /** Milliseconds for both, or `[enter, exit]`. Default 300. */
  duration?: number | [enter: number, exit: number];
  /** Adds the position to the last class, as in `fade--top-right`. Default false. */
  appendPosition?: boolean;
  /** Shrinks the toast's place after its exit. Default true. */
  collapse?: boolean;
  /** Milliseconds of that shrinking. Default 300. */
  collapseDuration?: number;
}

/** Shrinks an element to no height, then calls `done`. */
export function collapseToast(node: HTMLElement, done: () => void, duration: number = 300): void {
  const time = isMotionReduced() ? 0 : duration;
  const { style, offsetHeight } = node;
  const collapsed = {
    height: '0px',
    minHeight: '0px',
    paddingBlock: '0px',
    marginBlock: '0px',
    borderBlockWidth: '0px',
  };
  const open = getComputedStyle(node);
  const from = {
    ...collapsed,
    height: `${offsetHeight}px`,
    paddingBlock: open.paddingBlock,
    marginBlock: open.marginBlock,
  };
  Object.assign(style, collapsed, { overflow: 'hidden', boxSizing: 'border-box' });
  node.animate?.([from, collapsed], { duration: time, easing: 'ease' });
  setTimeout(done, time);
}

/** Makes a toast `transition` from CSS classes of your own. */
export function cssTransition({
  enter,
  exit,
  duration = 300,
  appendPosition,
  collapse = true,
  collapseDuration,
}: CssTransitionOptions): ToastTransition {
  const shrink: ToastTransition['collapse'] = (node, done) => {
    // The exit has played, whether or not its class holds the last frame.
    node.style.visibility = 'hidden';
    collapseToast(node, done, collapseDuration);
  };
  return {
    classes: (leaving, position) => (leaving ? exit : enter) + (appendPosition ? `--${position}` : ''),
    duration: Array.isArray(duration) ? duration : [duration, duration],
    collapse: collapse ? shrink : undefined,
  };
}
