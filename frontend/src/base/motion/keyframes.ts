/** A pose whose distances are pixels or any CSS length, such as the `'100%'` of a panel that slides from an edge. */
export interface PlayablePose {
  opacity: number;
  x?: number | string;
  y?: number | string;
  scale?: number;
}

/** Where an element enters from, rests, and leaves to. Every public `MotionVariant` is one. */
export type PlayableVariant = Record<'initial' | 'animate' | 'exit', PlayablePose>;

/** Which half of a variant to play. */
export type Direction = 'enter' | 'exit';

/** From and to, by CSS property. Only properties that the compositor can animate belong here. */
export type Keyframes = Partial<Record<'opacity' | 'transform' | 'translate', [from: string, to: string]>>;

/** How an element that is on its way looks just now. */
export type CurrentPose = Pick<CSSStyleDeclaration, 'opacity' | 'transform'>;

const toLength = (distance: number | string): string =>
  typeof distance === 'number' ? `${distance}px` : distance;

const transformOf = ({ x = 0, y = 0, scale = 1 }: PlayablePose): string =>
  `translate(${toLength(x)},${toLength(y)}) scale(${scale})`;

/** A variant's entry or exit as keyframes. Given an element's current pose, they start from there instead. */
export function keyframesOf(
  variant: PlayableVariant,
  direction: Direction,
  current?: CurrentPose,
): Keyframes {
  const from = direction === 'enter' ? variant.initial : variant.animate;
  const to = direction === 'enter' ? variant.animate : variant.exit;
  const keyframes: Keyframes = { opacity: [current?.opacity ?? String(from.opacity), String(to.opacity)] };
  if (transformOf(from) !== transformOf(to)) {
    keyframes.transform = [current?.transform ?? transformOf(from), transformOf(to)];
  }
  return keyframes;
}
