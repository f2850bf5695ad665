'use client';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { SafeContent } from '../../shared/SafeContent.tsx';
import { useLatest } from '../../shared/useLatest.ts';
import type { Provider } from '../store/model.ts';
import { screen } from '../store/screen.ts';
import { store } from '../store/sharedStore.ts';
import { activeProvider } from '../store/state.ts';
import type { Settings } from './settings.ts';
import { Viewport } from './Viewport.tsx';

/** Offers the store a place for toasts, and renders the viewport for as long as the store uses this one. */
export function ToastOutlet({ settings }: { settings: Settings }): ReactNode {
  const containerId = settings.containerId ?? '';
  const latestSettings = useLatest(settings);
  const registered = useRef<Provider>(undefined);
  const registrations = useRef(0);
  const [active, setActive] = useState<{ provider: Provider; key: number }>();

  useEffect(() => {
    const provider: Provider = { containerId, rules: latestSettings.current, screen };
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
  }, [containerId, latestSettings]);

  useEffect(() => {
    if (registered.current) store.updateProvider(registered.current, { rules: settings });
  }, [settings]);

  if (active?.provider.containerId !== containerId) return null;
  return (
    <SafeContent key={active.key}>
      <Viewport provider={active.provider} settings={settings} />
    </SafeContent>
  );
}
