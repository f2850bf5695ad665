import { alignmentOf, edgeOf, mirrorPosition } from '../position.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Toast, ToastPosition } from '../types.ts';

/** The stack that a toast is in. */
export function stackOf(
  toast: Toast,
  { settings, isMobile, isMirrored }: ViewportContextValue,
): ToastPosition {
  const asked = toast.position ?? settings.defaults.position;
  // Full-width stacks at one edge would cover each other, so a phone has one for each edge.
  const alignment = alignmentOf(isMobile ? settings.defaults.position : asked);
  const position: ToastPosition = `${edgeOf(asked)}-${alignment}`;
  return isMirrored ? mirrorPosition(position) : position;
}
