import type { PlayablePose, PlayableVariant } from '../../base/motion/keyframes.ts';
import { modalTransitionVariants } from '../../base/motion/variants.ts';
import { choose } from '../../base/report/choose.ts';
import type { AnimatedModalProps } from './props.ts';

type Choices<Prop extends 'size' | 'placement', Value> = Record<NonNullable<AnimatedModalProps[Prop]>, Value>;

const SIZES: Choices<'size', string> = {
  sm: 'cue-modal-sm',
  md: 'cue-modal-md',
  lg: 'cue-modal-lg',
  xl: 'cue-modal-xl',
  full: 'cue-modal-full',
};

/** Where the panel is while it is off screen. `--_forward` is 1, or -1 when the text runs right to left. */
const OFF_SCREEN: Choices<'placement', PlayablePose | undefined> = {
  center: undefined,
  start: { opacity: 1, x: 'calc(var(--_forward) * -100%)' },
  end: { opacity: 1, x: 'calc(var(--_forward) * 100%)' },
  bottom: { opacity: 1, y: '100%' },
};

interface Appearance {
  placement: AnimatedModalProps['placement'];
  sizeClass: string | undefined;
  motion: PlayableVariant;
}

/** Where a modal sits, how wide it is and how it moves, with the default in place of any unknown value. */
export function appearanceOf({ placement, size, variant }: AnimatedModalProps): Appearance {
  const offScreen = choose(OFF_SCREEN, placement, 'center');
  const spansWindow = placement === 'bottom' && !size;
  return {
    placement: offScreen ? placement : 'center',
    sizeClass: spansWindow ? undefined : choose(SIZES, size, 'md'),
    motion: offScreen
      ? { initial: offScreen, animate: { opacity: 1 }, exit: offScreen }
      : choose(modalTransitionVariants, variant, 'scale'),
  };
}
