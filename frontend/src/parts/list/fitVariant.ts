import type { MotionVariant, Pose } from '../../base/motion/variants.ts';

const mirror = (pose: Pose): Pose => (pose.x ? { ...pose, x: -pose.x } : pose);

/**
 * A variant as it suits one row. A row that the app dims rests at its own opacity. Right to left, it slides from the
 * right, because there a page grows a scrollbar for whatever sticks out on the left.
 */
export function fitVariant(variant: MotionVariant, row: Element): MotionVariant {
  const { opacity, direction } = getComputedStyle(row);
  // While a row is animating, its opacity says nothing about where it rests.
  const isDimmed = opacity !== '1' && row.getAnimations?.().length === 0;
  const animate = isDimmed ? { ...variant.animate, opacity: Number(opacity) } : variant.animate;
  if (direction !== 'rtl') return { ...variant, animate };
  return { initial: mirror(variant.initial), animate, exit: mirror(variant.exit) };
}
