import type { CSSProperties } from 'react';
import type { ToasterProps } from 'sonner';
import { DEFAULT_POSITION } from '../../parts/toast/choices.ts';
import { alignmentOf } from '../../parts/toast/position.ts';
import type { Side } from '../../parts/toast/types.ts';

type Offsets = Record<Side, string>;

const LIST_WIDTH = 'var(--width, 356px)';

/** A value of a style or an offset as a CSS length. It is undefined if the value places nothing. */
function toLength(value: number | string | undefined): string | undefined {
  if (value == null || value === '' || value === 'auto' || value === 'unset') return undefined;
  return Number.isNaN(Number(value)) ? String(value) : `${value}px`;
}

/** sonner puts `style` on its lists, where a side wins over the offset, and a margin adds to either. */
function toOffsets(offset: ToasterProps['offset'], usual: string, style: CSSProperties): Offsets {
  function offsetAt(side: Side, margin: number | string | undefined): string {
    const given = typeof offset === 'object' ? offset?.[side] : offset;
    const length = toLength(style[side]) ?? toLength(given) ?? usual;
    return toLength(margin) ? `calc(${length} + ${toLength(margin)})` : length;
  }
  return {
    top: offsetAt('top', style.marginTop),
    right: offsetAt('right', style.marginRight),
    bottom: offsetAt('bottom', style.marginBottom),
    left: offsetAt('left', style.marginLeft),
  };
}

/** Where the left side of the list is, if `style` decides that. A list has a fixed width, so `left` wins over `right`. */
function pinnedLeftOf({ position, style }: ToasterProps): string | undefined {
  const left = toLength(style?.left);
  const margin = toLength(style?.marginLeft);
  if (alignmentOf(position ?? DEFAULT_POSITION) !== 'center')
    return left && `calc(${left} + ${margin ?? '0px'})`;
  // For a list in the centre, `left` is where its middle is.
  return (left ?? margin) && `calc(${left ?? '50%'} + ${margin ?? '0px'} - ${LIST_WIDTH} / 2)`;
}

/** Our offsets for the place where sonner would put a `Toaster` with these props. */
export function offsetsOf(props: ToasterProps): { offset: Offsets; mobileOffset: Offsets } {
  const style = props.style ?? {};
  const left = pinnedLeftOf(props);
  const pinned = left && { left, right: `calc(100% - ${left} - ${LIST_WIDTH})` };
  return {
    offset: { ...toOffsets(props.offset, '24px', style), ...pinned },
    // On a phone a list spans the window, which a style written for a wide one would push it out of.
    mobileOffset: toOffsets(props.mobileOffset, '16px', {
      ...style,
      left: undefined,
      right: undefined,
      marginLeft: undefined,
      marginRight: undefined,
    }),
  };
}
