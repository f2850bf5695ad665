'use client';
import { clsx } from 'clsx';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Toaster, type ToasterProps } from 'sonner';
import { useReducedMotion } from '../../motion/useReducedMotion.ts';
import { createSignal } from '../../shared/createSignal.ts';
import { store } from '../store/sharedStore.ts';
import type { LaneView, Provider } from '../store/model.ts';
import { createAnnouncer } from '../layer/announcer.ts';
import { Backlog } from '../stack/Backlog.tsx';
import { createPresenter, type Presenter } from '../stack/createPresenter.ts';
import { createLayer } from '../layer/layer.ts';
import type { ToastOffset } from './props.ts';
import { mirror, type Settings } from './settings.ts';
import { SlotToast } from '../stack/SlotToast.tsx';
import { useEnvironment } from './useEnvironment.ts';
import { SceneContext, useFrame, type Scene } from '../card/SceneContext.ts';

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
  const [{ layer, announcer, frame }] = useState(() => {
    const layer = createLayer();
    return { layer, announcer: createAnnouncer(layer), frame: createSignal<LaneView | undefined>(undefined) };
  });
  const waiting = useFrame(frame, (view) => view.waiting);
  const engaged = useFrame(frame, (view) => view.engaged);
  const anchoredKeys = useFrame(frame, (view) =>
    clsx(view.slots.map(({ toast, slot }) => toast.anchor && slot.key)),
  );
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
      frame,
      say: announcer.say,
      handOff: (toast) => presenter.current?.handOff(toast),
    }),
    [settings, dark, rtl, mobile, frame, announcer],
  );
  const latest = useRef(scene);

  useLayoutEffect(() => {
    latest.current = scene;
    presenter.current?.refresh();
  }, [scene, engaged]);

  useEffect(() => {
    presenter.current = createPresenter(provider, layer, announcer, () => latest.current);
    return presenter.current.stop;
  }, [provider, layer, announcer]);

  // Asks for a frame: the first one, and another when direction or width moves the toasts.
  useEffect(() => store.patch(provider, {}), [provider, rtl, mobile]);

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
        settings.toastOptions?.classNames?.viewport,
        reduced && 'motion-reduce',
      )}
      style={{ ...edgeVariables(mobile ? settings.mobileOffset : settings.offset), ...settings.style }}
      dir={dir}
      data-theme={theme}
      data-mobile={mobile ? '' : undefined}
      data-backlog={waiting ? position : undefined}
    >
      <SceneContext.Provider value={scene}>
        {anchoredKeys && anchoredKeys.split(' ').map((key) => <SlotToast key={key} slotKey={key} />)}
        {toaster}
      </SceneContext.Provider>
      {!!waiting && <Backlog count={waiting} {...{ position, labels, containerId }} />}
    </section>
  );

  return (
    <>
      {settings.theme === 'system' && <span ref={marker} hidden />}
      {createPortal(viewport, layer)}
    </>
  );
}
