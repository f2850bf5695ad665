'use client';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { SafeContent } from '../../../base/react/SafeContent.tsx';
import { useLatest } from '../../../base/react/useLatest.ts';
import type { Provider } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import { activeProvider } from '../store/state.ts';
import type { Settings } from './settings.ts';
import type { ToastView } from './ToastView.ts';

interface ToastOutletProps {
  settings: Settings;
  /** Until there is one, toasts wait. */
  view: ToastView | undefined;
}

/** Offers the store a place for toasts, and renders the viewport for as long as the store uses this one. */
export function ToastOutlet({ settings, view }: ToastOutletProps): ReactNode {
  const containerId = settings.containerId ?? '';
  const screen = view?.screen;
  const latest = useLatest({ rules: settings, screen });
  const registered = useRef<Provider>(undefined);
  const registrations = useRef(0);
  const [active, setActive] = useState<{ provider: Provider; key: number }>();

  useEffect(() => {
    const provider: Provider = { containerId, ...latest.current };
    registered.current = provider;
    registrations.current += 1;
    // A provider that an `<Activity>` hid and shows again gets a fresh viewport, with nothing left of the old toasts.
    const key = registrations.current;

    const stopWaiting = store.subscribe(() => {
      if (activeProvider(store.containerOf(containerId)) !== provider) return;
      stopWaiting();
      setActive({ provider, key });
    });
    const removeProvider = store.addProvider(provider);
    return () => {
      stopWaiting();
      removeProvider();
      setActive(undefined);
    };
  }, [containerId, latest]);

  useEffect(() => {
    if (registered.current) store.updateProvider(registered.current, { rules: settings, screen });
  }, [settings, screen]);

  if (!view || active?.provider.containerId !== containerId) return null;
  return (
    <SafeContent key={active.key}>
      <view.Viewport provider={active.provider} settings={settings} />
    </SafeContent>
  );
}
