'use client';
import { forwardRef } from 'react';
import type { Toaster as SonnerToaster, ToasterProps } from 'sonner';
import { fullView } from '../../parts/toast/provider/fullView.ts';
import { ToastOutlet } from '../../parts/toast/provider/ToastOutlet.tsx';
import { toasterSettings } from './toasterSettings.ts';

/** sonner's `Toaster`, with its props and its defaults. It shows cuelight's own toasts too. */
export const Toaster: typeof SonnerToaster = /* @__PURE__ */ forwardRef<HTMLElement, ToasterProps>(
  function Toaster(props, ref) {
    return <ToastOutlet settings={{ ...toasterSettings(props), viewportRef: ref }} view={fullView} />;
  },
);
