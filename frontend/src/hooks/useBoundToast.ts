'use client';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { useLatest } from '../shared/useLatest.ts';
import { toast } from '../toast/toast.ts';
import type { ToastId } from '../toast/types.ts';

/** Options of `useBoundToast`. */
export interface BoundToastOptions {
  /** The toast's id. Default: one of the component's own. */
  id?: ToastId;
  /** What it shows. A change reaches a toast that is showing. */
  content: ReactNode;
  /** Milliseconds that it stays. Default 2000. */
  timeout?: number;
}

/** What `useBoundToast` returns. */
export interface BoundToast {
  /** Shows the toast, or restarts its timer. */
  show: () => void;
  /** Closes it. */
  hide: () => void;
}

/** One toast that follows `content` and closes with its component. */
export function useBoundToast({ id: givenId, content, timeout = 2000 }: BoundToastOptions): BoundToast {
  const ownId = useId();
  const id = givenId ?? ownId;
  const latest = useLatest({ id, content, timeout });
  // Other components may use the same id, and only the one that showed the toast may change it.
  const shownId = useRef<ToastId>(undefined);

  const [controls] = useState<BoundToast>(() => ({
    show() {
      const { id, content, timeout } = latest.current;
      shownId.current = toast(content, {
        id,
        duration: timeout,
        onClose: () => (shownId.current = undefined),
      });
    },
    hide: () => toast.dismiss(latest.current.id),
  }));

  useEffect(() => {
    if (shownId.current === id) toast.update(id, { title: content });
  }, [id, content]);

  useEffect(
    () => () => {
      if (shownId.current === id) toast.dismiss(id);
    },
    [id],
  );

  return controls;
}
