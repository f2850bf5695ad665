'use client';
import { useEffect, useState, type ReactElement } from 'react';
import type { ToastProviderProps } from '../../parts/toast/provider/props.ts';
import { ProviderShell } from '../../parts/toast/provider/ProviderShell.tsx';
import type { ToastView } from '../../parts/toast/provider/ToastView.ts';
import { loadView } from './loadView.ts';

/** Shows the toasts, and loads the code that draws them when the browser is idle or at the first toast. */
export function ToastProvider(props: ToastProviderProps): ReactElement {
  const [view, setView] = useState<ToastView>();
  useEffect(() => loadView(setView), []);
  return <ProviderShell {...props} view={view} />;
}
