import { isMotionReduced } from '../../../base/motion/preference.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import type { ToastPosition, ToastTransition } from '../types.ts';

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
  startTimeout(done, time);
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
  const [enterMs, exitMs] = Array.isArray(duration) ? duration : [duration, duration];

  function classesOf(names: string, position: ToastPosition): string[] {
    const text = appendPosition ? `${names}--${position}` : `${names}`;
    return text.split(/\s+/).filter((name) => name !== '');
  }

  return {
    enter(node, position) {
      node.classList.add(...classesOf(enter, position));
      startTimeout(() => {
        // The exit may use some of the same classes.
        if (node.dataset.state !== 'leaving') node.classList.remove(...classesOf(enter, position));
      }, enterMs);
    },
    exit(node, position, done) {
      node.classList.remove(...classesOf(enter, position));
      node.classList.add(...classesOf(exit, position));
      // It keeps its place in the stack until it has shrunk.
      node.toggleAttribute('data-collapse', collapse);
      const afterExit = (): void => {
        // The exit has played, whether or not its class holds the last frame.
        node.style.visibility = 'hidden';
        if (collapse) collapseToast(node, done, collapseDuration);
        else done();
      };
      startTimeout(afterExit, isMotionReduced() ? 0 : exitMs);
    },
  };
}
