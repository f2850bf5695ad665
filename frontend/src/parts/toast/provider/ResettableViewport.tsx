'use client';
import { useEffect, useState, type ReactElement } from 'react';
import { onReset } from '../../../base/environment/testHooks.ts';
import type { ViewportProps } from './ToastView.ts';
import { Viewport } from './Viewport.tsx';

/** Outside production, a viewport that `resetFeedback` mounts afresh. sonner and the live regions would keep old toasts. */
export function ResettableViewport(props: ViewportProps): ReactElement {
  const [resets, setResets] = useState(0);
  useEffect(() => onReset(() => setResets((count) => count + 1)), []);
  return <Viewport key={resets} {...props} />;
}
