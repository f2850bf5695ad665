'use client';
import { useMemo, type ReactElement } from 'react';
import { contextValueFor, ToastContext } from '../api/ToastContext.ts';
import type { ToastProviderProps } from './props.ts';
import { toSettings } from './settings.ts';
import { ToastOutlet } from './ToastOutlet.tsx';

/** Shows the toasts. Render it once, anywhere in the app. */
export function ToastProvider({ children, ...props }: ToastProviderProps): ReactElement {
  const { containerId } = props;
  const context = useMemo(() => contextValueFor(containerId), [containerId]);
  return (
    <ToastContext.Provider value={context}>
      {children}
      <ToastOutlet settings={toSettings(props)} />
    </ToastContext.Provider>
  );
}
