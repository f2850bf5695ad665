import type { PageTransitionVariant } from '../../base/motion/variants.ts';
import type { AnimatedModalProps } from '../../parts/modal/props.ts';

/** The names of a modal's widths. */
export type ModalSize = NonNullable<AnimatedModalProps['size']>;
/** The names of page transitions. It is the same as `PageTransitionVariant`. */
export type PageVariant = PageTransitionVariant;
