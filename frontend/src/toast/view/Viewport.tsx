'use client';
import { clsx } from 'clsx';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Toaster, type ToasterProps } from 'sonner';
import { useReducedMotion } from '../../motion/useReducedMotion.ts';
import { store } from '../sharedStore.ts';
import type { LaneView, Provider } from '../store/model.ts';
import { createAnnouncer } from './announcer.ts';
import { Backlog } from './Backlog.tsx';
import { createPresenter, type Presenter } from './createPresenter.ts';
import { createLayer } from './layer.ts';
import type { ToastOffset } from './props.ts';
import { mirror, type Settings } from './settings.ts';
import { ToastCard } from './ToastCard.tsx';
import { useEnvironment } from './useEnvironment.ts';
import { ViewContext, type Scene } from './ViewContext.ts';

interface ViewportProps {
  provider: Provider;
  settings: Settings;
}

const edgeVariables = (offset: ToastOffset | undefined): Record<string, string> =>
  Object.fromEntries(
    (['top', 'right', 'bottom', 'left'] as const).map((edge) => {
      const length = (typeof offset === 'object' ? offset?.[edge] : offset) ?? 16;
      return [`--_${edge}`, isNaN(+length) ? `${length}` : `${length}px`];
    }),
  );

// Toasts are announced from regions of our own, which can be assertive and can skip progress ticks.
const silence = (section: HTMLElement | null): void => section?.setAttribute('aria-live', 'off');

/** Everything that the active provider puts on screen. */
export function Viewport({ provider, settings }: ViewportProps): ReactElement {
  const [[layer, announcer]] = useState(() => {
    const element = createLayer();
    return [element, createAnnouncer(element)] as const;
  });
  const [view, setView] = useState<LaneView>();
  const { slots = [], waiting = 0, engaged = false } = view ?? {};
  const marker = useRef<HTMLElement>(null);
  const presenter = useRef<Presenter>(undefined);
  const { dark, rtl, mobile } = useEnvironment(settings, marker);
  const reduced = useReducedMotion();
  const { containerId, labels, defaults } = settings;
  const theme = dark ? 'dark' : 'light';
  const dir = rtl ? 'rtl' : 'ltr';
  const position = mirror(defaults.position, rtl);

  const scene = useMemo(
    (): Scene => ({
      settings,
      dark,
      rtl,
      mobile,
      say: announcer.say,
      handOff: (toast) => presenter.current?.handOff(toast),
    }),
    [settings, dark, rtl, mobile, announcer],
  );
  const latest = useRef(scene);

  useLayoutEffect(() => {
    latest.current = scene;
    presenter.current?.refresh();
  }, [scene, engaged]);

  useEffect(() => {
    presenter.current = createPresenter(provider, layer, announcer, () => latest.current, setView);
    return presenter.current.stop;
  }, [provider, layer, announcer]);

  // Asks for a frame: the first one, and another when the direction moves the toasts.
  useEffect(() => store.patch(provider, {}), [provider, rtl]);

  // The same element from frame to frame, so that React skips sonner.
  const toaster = useMemo(() => {
    const { swipeDirection } = settings;
    const swipes =
      swipeDirection &&
      [swipeDirection].flat().map((way) => ({ up: 'top', down: 'bottom' })[way as 'up'] ?? mirror(way, rtl));
    return (
      <Toaster
        ref={silence}
        id={settings.containerId}
        className="cue-stack"
        customAriaLabel=""
        expand
        hotkey={[]}
        visibleToasts={Infinity}
        closeButton={settings.closeButton !== false}
        swipeDirections={swipes as ToasterProps['swipeDirections']}
        {...{ position, theme, dir }}
        gap={settings.gap}
      />
    );
  }, [settings, position, theme, dir, rtl]);

  const viewport = (
    <section
      aria-label={settings.ariaLabel ?? clsx(labels.region, containerId)}
      className={clsx(
        'cue-viewport',
        settings.className,
        settings.classNames?.viewport,
        reduced && 'motion-reduce',
      )}
      style={{ ...edgeVariables(mobile ? settings.mobileOffset : settings.offset), ...settings.style }}
      dir={dir}
      data-theme={theme}
      data-mobile={mobile ? '' : undefined}
      data-backlog={waiting ? position : undefined}
    >
      {slots.map((slot) => slot.toast.anchor && <ToastCard key={slot.slot.key} {...slot} scene={scene} />)}
      <ViewContext.Provider value={[scene, slots]}>{toaster}</ViewContext.Provider>
      {waiting > 0 && <Backlog count={waiting} {...{ position, labels, containerId }} />}
    </section>
  );

  return (
    <>
      {settings.theme === 'system' && <span ref={marker} hidden />}
      {createPortal(viewport, layer)}
    </>
  );
}
