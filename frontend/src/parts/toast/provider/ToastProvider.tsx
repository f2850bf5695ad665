'use client';
import type { ReactElement } from 'react';
import { fullView } from './fullView.ts';
import type { ToastProviderProps } from './props.ts';
import { ProviderShell } from './ProviderShell.tsx';

/** Shows the toasts. Render it once, anywhere in the app. */
export function ToastProvider(props: ToastProviderProps): ReactElement {
  return <ProviderShell {...props} view={fullView} />;
}
