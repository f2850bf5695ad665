'use client';
import { useEffect, useId, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createSignal, type Signal } from '../../base/react/createSignal.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { toast } from '../toast/api/toast.ts';
import { isValidToastContent } from '../toast/store/content.ts';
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

/** Which hook last showed each id, known by its signal. Components may share an id, and only that one may change the toast. */
const owners = /* @__PURE__ */ new Map<ToastId, Signal<ReactNode>>();

const LiveContent = ({ signal }: { signal: Signal<ReactNode> }): ReactNode =>
  useSyncExternalStore(signal.subscribe, signal.get);

/** One toast that follows `content` and closes with its component. */
export function useBoundToast({ id: givenId, content, timeout = 2000 }: BoundToastOptions): BoundToast {
  const ownId = useId();
  const id = givenId ?? ownId;

  // An inline element is new on every render. Updating the toast with it would render any reader of the toasts again,
  // and that may be this component, in a loop. So the toast gets one lasting element, which follows the content.
  const [signal] = useState(() => createSignal(content));
  const [liveContent] = useState(() => <LiveContent signal={signal} />);
  const isMarkup = typeof content === 'object' && isValidToastContent(content);
  const title = isMarkup ? liveContent : content;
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
