'use client';
import { useEffect, useId, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createSignal, type Signal } from '../shared/createSignal.ts';
import { useLatest } from '../shared/useLatest.ts';
import { isValidToastContent } from '../toast/store/content.ts';
import { toast } from '../toast/api/toast.ts';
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

/** Which hook last showed each id. Components may share one, and only that hook may change the toast. */
const owners = /* @__PURE__ */ new Map<ToastId, unknown>();

const LiveContent = ({ signal }: { signal: Signal<ReactNode> }): ReactNode =>
  useSyncExternalStore(signal.subscribe, signal.get);

/** One toast that follows `content` and closes with its component. */
export function useBoundToast({ id: givenId, content, timeout = 2000 }: BoundToastOptions): BoundToast {
  const ownId = useId();
  const id = givenId ?? ownId;
  // An inline element is new on every render. Sent through the store, it would loop with a reader of the store.
  const [signal] = useState(() => createSignal(content));
  const [liveContent] = useState(() => <LiveContent signal={signal} />);
  const title =
    content && typeof content === 'object' && isValidToastContent(content) ? liveContent : content;
  const latest = useLatest({ id, title, timeout });

  const [controls] = useState<BoundToast>(() => ({
    show() {
      const { id, title, timeout } = latest.current;
      owners.set(id, signal);
      toast(title, { id, duration: timeout, onClose: () => owners.delete(id) });
    },
    hide: () => toast.dismiss(latest.current.id),
  }));

  useEffect(() => signal.set(content), [signal, content]);

  useEffect(() => {
    if (owners.get(id) === signal) toast.update(id, { title });
  }, [id, title, signal]);

  useEffect(
    () => () => {
      if (owners.get(id) === signal) toast.dismiss(id);
    },
    [id, signal],
  );

  return controls;
}
