'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { Dialogs } from './Dialogs.tsx';
import { addHost } from './sharedQueue.ts';
import type { ConfirmHostProps } from './types.ts';

/** Draws the dialogs of `confirmDialog`, `alertDialog` and `chooseDialog` in the app's contexts and words. It is optional. */
export function ConfirmHost({ labels, className }: ConfirmHostProps): ReactNode {
  const [host, setHost] = useState<object>();

  useEffect(() => {
    const token = {};
    const removeHost = addHost(token);
    setHost(token);
    return () => {
      removeHost();
      // A hidden Activity keeps what it has drawn, and would show an answered dialog again.
      setHost(undefined);
    };
  }, []);

  return host && <Dialogs host={host} labels={labels} className={className} />;
}
