'use client';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { SafeContent } from '../../shared/SafeContent.tsx';
import { store } from '../store/sharedStore.ts';
import type { Provider } from '../store/model.ts';
import { contextValueFor, ToastContext } from '../api/ToastContext.ts';
import { stopAll } from '../../shared/listen.ts';
import type { ToastProviderProps } from './props.ts';
import { toSettings } from './settings.ts';
import { Viewport } from './Viewport.tsx';

/** Shows the toasts. Render it once, anywhere in the app. */
export function ToastProvider({ children, ...props }: ToastProviderProps): ReactElement {
  const { containerId } = props;
  const settings = toSettings(props);
  const context = useMemo(() => contextValueFor(containerId), [containerId]);
  const provider = useMemo(
    (): Provider => ({ containerId: containerId ?? '', rules: settings }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- later rules reach the store through `patch`
    [containerId],
  );
  const [active, setActive] = useState<Provider>();

  useEffect(() => store.patch(provider, { rules: settings }));
  useEffect(() => {
    const stopWaiting = store.subscribe(() => {
      if (store.laneOf(provider.containerId).providers[0] !== provider) return;
      stopWaiting();
      setActive(provider);
    });
    return stopAll(stopWaiting, store.mount(provider), () => setActive(undefined));
  }, [provider]);

  return (
    <ToastContext.Provider value={context}>
      {children}
      {active === provider && (
        <SafeContent>
          <Viewport provider={provider} settings={settings} />
        </SafeContent>
      )}
    </ToastContext.Provider>
  );
}
