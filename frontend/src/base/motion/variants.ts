/** One state of an element, in framer-motion's terms. */
// A type rather than an interface, so that framer-motion's index signature accepts it.
export type Pose = { opacity: number; x?: number; y?: number; scale?: number };

/** Where an element enters from, rests, and leaves to. */
export type MotionVariant = Record<'initial' | 'animate' | 'exit', Pose>;

/** The names of page transitions. */
export type PageTransitionVariant = 'fade' | 'slideUp' | 'slideRight' | 'scale';
/** The names of modal transitions. */
export type ModalVariant = 'scale' | 'slideUp' | 'slideDown' | 'fade';
/** The names of list item transitions. */
export type ListVariant = 'fadeIn' | 'slideIn' | 'scaleIn';

/** Opacity alone. */
export const fade: MotionVariant = { initial: { opacity: 0 }, animate: { opacity: 1 }, exit: { opacity: 0 } };

/** Fades while it moves along an axis: in from the distance `from`, and out to the distance `to`, in pixels. */
const slide = (axis: 'x' | 'y', { from, to }: { from: number; to: number }): MotionVariant => ({
  initial: { opacity: 0, [axis]: from },
  animate: { opacity: 1, [axis]: 0 },
  exit: { opacity: 0, [axis]: to },
});

/** Fades while it grows from a scale, and shrinks back to it. */
const growFrom = (scale: number): MotionVariant => ({
  initial: { opacity: 0, scale },
  animate: { opacity: 1, scale: 1 },
  exit: { opacity: 0, scale },
});

/** `PageTransition`'s variants. Each also works as the `variants` of a `motion.div`. */
export const pageTransitionVariants: Record<PageTransitionVariant, MotionVariant> = {
  fade,
  slideUp: /* @__PURE__ */ slide('y', { from: 20, to: -20 }),
  slideRight: /* @__PURE__ */ slide('x', { from: -20, to: 20 }),
  scale: /* @__PURE__ */ growFrom(0.95),
};

/** `AnimatedModal`'s variants. Each also works as the `variants` of a `motion.div`. */
export const modalTransitionVariants: Record<ModalVariant, MotionVariant> = {
  scale: /* @__PURE__ */ growFrom(0.95),
  slideUp: /* @__PURE__ */ slide('y', { from: 40, to: 40 }),
  slideDown: /* @__PURE__ */ slide('y', { from: -40, to: -40 }),
  fade,
};

/** `AnimatedList`'s variants. Each also works as the `variants` of a `motion.li`. */
export const listItemVariants: Record<ListVariant, MotionVariant> = {
  fadeIn: fade,
  // It leaves the way it came, because leaving to the right would widen the page.
  slideIn: /* @__PURE__ */ slide('x', { from: -20, to: -20 }),
  scaleIn: /* @__PURE__ */ growFrom(0.9),
};

/** The timing that every part uses, unless `--cue-ease` gives another curve. */
export const defaultTransition: { duration: number; ease: [number, number, number, number] } = {
  duration: 0.2,
  ease: [0.4, 0, 0.2, 1],
};

/** The timing for reduced motion: instant. */
export const reducedMotionTransition: { duration: number } = { duration: 0 };

/** A firm spring, for a `motion` element of your own. */
export const springTransition: { type: 'spring'; stiffness: number; damping: number } = {
  type: 'spring',
  stiffness: 300,
  damping: 30,
};
