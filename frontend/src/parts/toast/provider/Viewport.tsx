'use client';
import { clsx } from 'clsx';
import { useMemo, useRef, useState, type ReactElement, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { useReducedMotion } from '../../../base/motion/useReducedMotion.ts';
import { createSignal } from '../../../base/react/createSignal.ts';
import { useLayer } from '../layer/useLayer.ts';
import { mirrorPosition } from '../position.ts';
import { Backlog } from '../stack/Backlog.tsx';
import { RoomGauge } from '../stack/RoomGauge.tsx';
import { Stacks } from '../stack/Stacks.tsx';
import { SIDES } from '../viewChoices.ts';
import type { ToastOffset } from './props.ts';
import type { ViewportProps } from './ToastView.ts';
import { useEnvironment } from './useEnvironment.ts';
import { EMPTY_SNAPSHOT, useSnapshot } from './useSnapshot.ts';
import { ViewportContext, type ViewportContextValue } from './ViewportContext.ts';

/** The distance from each side of the window, as the variables that `stack.css` reads. */
function offsetVariables(offset: ToastOffset | undefined): Record<string, string> {
  const variables = SIDES.map((side) => {
    const length = (typeof offset === 'object' ? offset?.[side] : offset) ?? 16;
    const hasUnit = Number.isNaN(Number(length));
    return [`--_${side}`, hasUnit ? length : `${length}px`];
  });
  return Object.fromEntries(variables);
}

/** React bubbles a portal's events to whatever rendered it. A click on a toast is no click on that. */
const keepFromAncestors = (event: SyntheticEvent): void => event.stopPropagation();

/** Everything that the active provider puts on screen. */
export function Viewport({ provider, settings }: ViewportProps): ReactElement {
  const { containerId, labels, defaults } = settings;
  const marker = useRef<HTMLElement>(null);
  const { isDark, isRtl, isMirrored, isMobile } = useEnvironment(settings, marker);
  const { layer, announcer, focusKeeper } = useLayer(provider, settings.hotkey);
  const [snapshot] = useState(() => createSignal(EMPTY_SNAPSHOT));
  const waitingCount = useSnapshot(snapshot, (current) => current.waitingCount);
  const isMotionReduced = useReducedMotion();
  const position = isMirrored ? mirrorPosition(defaults.position) : defaults.position;
  const regionName = containerId ? `${labels.region} ${containerId}` : labels.region;

  const viewport = useMemo(
    (): ViewportContextValue => ({
      settings,
      isDark,
      isRtl,
      isMirrored,
      isMobile,
      snapshot,
      announcer,
      focusKeeper,
    }),
    [settings, isDark, isRtl, isMirrored, isMobile, snapshot, announcer, focusKeeper],
  );

  const region = (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- it only stops clicks
    <section
      ref={settings.viewportRef}
      aria-label={settings.ariaLabel ?? regionName}
      className={clsx(
        'cue-viewport',
        settings.className,
        settings.classNames?.viewport,
        settings.toastOptions?.classNames?.viewport,
        isMotionReduced && 'motion-reduce',
      )}
      style={{ ...offsetVariables(isMobile ? settings.mobileOffset : settings.offset), ...settings.style }}
      dir={isRtl ? 'rtl' : 'ltr'}
      data-theme={isDark ? 'dark' : 'light'}
      data-mobile={isMobile ? '' : undefined}
      data-own-limit={settings.hasOwnLimit ? '' : undefined}
      data-backlog={waitingCount > 0 ? position : undefined}
      onClick={keepFromAncestors}
    >
      <ViewportContext.Provider value={viewport}>
        <Stacks provider={provider} layer={layer} position={position} viewport={viewport} />
      </ViewportContext.Provider>
      {waitingCount > 0 && <Backlog count={waitingCount} position={position} viewport={viewport} />}
      <RoomGauge provider={provider} />
    </section>
  );

  return (
    <>
      {settings.theme === 'system' && <span ref={marker} hidden />}
      {createPortal(region, layer)}
    </>
  );
}
