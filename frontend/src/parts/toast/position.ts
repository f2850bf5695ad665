import type { ToastPosition } from './types.ts';

/** The edge of the window that a position is at. */
export const edgeOf = (position: ToastPosition): 'top' | 'bottom' =>
  position.startsWith('top') ? 'top' : 'bottom';

/** Where along its edge a position is. */
export function alignmentOf(position: ToastPosition): 'left' | 'center' | 'right' {
  if (position.endsWith('left')) return 'left';
  return position.endsWith('right') ? 'right' : 'center';
}

/** Swaps left and right, for a right-to-left page. Any other name stays as it is. */
export function mirrorSide<Name extends string>(side: Name): Name | 'left' | 'right' {
  if (side === 'left') return 'right';
  return side === 'right' ? 'left' : side;
}

/** The same position in a right-to-left page. */
export const mirrorPosition = (position: ToastPosition): ToastPosition =>
  `${edgeOf(position)}-${mirrorSide(alignmentOf(position))}`;
