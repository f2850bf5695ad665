import type { AnimatedModalProps } from './modal/props.ts';
import type { PageTransitionVariant } from './variants.ts';

/** The names of a modal's widths. */
export type ModalSize = NonNullable<AnimatedModalProps['size']>;
/** The names of page transitions. It is the same as `PageTransitionVariant`. */
export type PageVariant = PageTransitionVariant;
