'use client';
import { useMemo } from 'react';
import type { ToastT } from 'sonner';
import { useToasts } from '../../parts/toast/api/useToasts.ts';
import { toSonnerToast } from './convert.ts';

/** The live toasts, newest first. */
export function useSonner(): { toasts: ToastT[] } {
  const live = useToasts();
  return useMemo(() => ({ toasts: live.map(toSonnerToast).reverse() }), [live]);
}
