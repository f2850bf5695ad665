import { choose } from '../../base/report/choose.ts';

/** The prop that every skeleton has. */
export interface SkeletonAnimationProps {
  /** How it shows that it is busy. Default `'pulse'`. It is still when motion is reduced. */
  animation?: 'pulse' | 'shimmer' | 'none';
}

const CLASSES = { pulse: undefined, shimmer: 'cue-shimmer', none: 'cue-still' };

/** The class for an animation. A skeleton pulses with none. */
export const animationClass = (animation: SkeletonAnimationProps['animation']): string | undefined =>
  choose(CLASSES, animation, 'pulse');
