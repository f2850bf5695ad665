import { playVariant } from '../../base/motion/playVariant.ts';
import { pageTransitionVariants, type MotionVariant } from '../../base/motion/variants.ts';
import { choose } from '../../base/report/choose.ts';
import type { PageFrameProps } from './PageFrame.tsx';

/** The props that decide how a page moves. */
export type PageStyle = Pick<PageFrameProps, 'variant' | 'duration' | 'fill'>;

/** The poses of a page's variant. */
export const posesOf = ({ variant }: PageStyle): MotionVariant =>
  choose(pageTransitionVariants, variant, 'slideUp');

/** The axis along which the frame's slide would give its parent, or the window, a scrollbar that it has not at rest. */
function axisToClip(frame: HTMLElement, { variant = 'slideUp', fill }: PageStyle): 'x' | 'y' | undefined {
  if (variant === 'slideRight') return 'x';
  if (variant !== 'slideUp' || !fill) return undefined;
  // A page that is taller than its room needs the scrollbar anyway.
  const fitsItsRoom = frame.scrollHeight <= frame.clientHeight && frame.offsetHeight <= innerHeight;
  return fitsItsRoom ? 'y' : undefined;
}

/** Plays a page's entry, and clips its parent while it slides. The returned function ends the clipping early. */
export function enterPage(frame: HTMLElement, style: PageStyle): () => void {
  const axis = axisToClip(frame, style);
  let clipped = axis ? frame.parentElement : null;

  function unclip(): void {
    clipped?.removeAttribute('data-cue-clip');
    clipped = null;
  }

  if (axis) clipped?.setAttribute('data-cue-clip', axis);
  playVariant(frame, posesOf(style), 'enter', { duration: style.duration, onDone: unclip });
  return unclip;
}
