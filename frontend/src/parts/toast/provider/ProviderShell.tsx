'use client';
import { useMemo, type ReactElement } from 'react';
import { contextValueFor, ToastContext } from '../api/ToastContext.ts';
import type { ToastProviderProps } from './props.ts';
import { toSettings } from './settings.ts';
import { ToastOutlet } from './ToastOutlet.tsx';
import type { ToastView } from './ToastView.ts';

interface ProviderShellProps extends ToastProviderProps {
  view: ToastView | undefined;
}

/** All of a `ToastProvider` but what draws its toasts. The children stand beside that, so they never wait for it. */
export function ProviderShell({ view, children, ...props }: ProviderShellProps): ReactElement {
  const { containerId } = props;
  const context = useMemo(() => contextValueFor(containerId), [containerId]);
  return (
    <ToastContext.Provider value={context}>
      {children}
      <ToastOutlet settings={toSettings(props)} view={view} />
    </ToastContext.Provider>
  );
}
