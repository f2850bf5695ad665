'use client';
import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { Toaster, type ToasterProps } from 'sonner';
import { mirrorSide } from '../position.ts';
import type { ToastSwipeDirection } from '../provider/props.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Side, ToastPosition } from '../types.ts';

interface SonnerListsProps {
  toasterId: string | undefined;
  position: ToastPosition;
  viewport: ViewportContextValue;
}

const SIDE_OF_SWIPE: Record<ToastSwipeDirection, Side> = {
  up: 'top',
  down: 'bottom',
  left: 'left',
  right: 'right',
};

function swipeSides({ settings, isMirrored }: ViewportContextValue): ToasterProps['swipeDirections'] {
  if (!settings.swipeDirection) return undefined;
  const sides = [settings.swipeDirection].flat().map((direction) => SIDE_OF_SWIPE[direction] ?? direction);
  return isMirrored ? sides.map(mirrorSide) : sides;
}

/** Toasts are announced from regions of our own, which can be assertive and can skip the ticks of a progress bar. */
function silence(section: HTMLElement | null): void {
  section?.setAttribute('aria-live', 'off');
}

/** sonner's lists, one for each position, with its own limit, pile and hotkey turned off. */
export const SonnerLists: NamedExoticComponent<SonnerListsProps> = /* @__PURE__ */ memo(function SonnerLists({
  toasterId,
  position,
  viewport,
}: SonnerListsProps): ReactElement {
  return (
    <Toaster
      // A `<Toaster>` never lets go of toasts that it was sent under another id.
      key={toasterId}
      ref={silence}
      id={toasterId}
      className="cue-stack"
      style={viewport.settings.listStyle}
      customAriaLabel=""
      expand
      hotkey={[]}
      visibleToasts={Infinity}
      swipeDirections={swipeSides(viewport)}
      position={position}
      theme={viewport.isDark ? 'dark' : 'light'}
      dir={viewport.isRtl ? 'rtl' : 'ltr'}
      gap={viewport.settings.gap}
    />
  );
});
