'use client';
import { useState, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { createSignal } from '../shared/createSignal.ts';
import { isTimed } from '../shared/timeouts.ts';
import { useTimeout } from '../shared/useTimeout.ts';
import { ToasterList, type ToasterEntry, type ToasterProps } from './ToasterList.tsx';

/** What `useToaster` returns. */
export interface ToasterControls<Metadata> {
  /** Draws the list, in the page's flow. */
  Toaster: (props: ToasterProps) => ReactElement;
  /** Adds a toast and returns its id. */
  addToast: (content: ReactNode, metadata?: Metadata) => number;
  /** The toasts, oldest first. */
  toastList: ToasterEntry<Metadata>[];
}

interface ToasterStore<Metadata> extends Omit<ToasterControls<Metadata>, 'toastList'> {
  useList: () => ToasterEntry<Metadata>[];
  addedAt: WeakMap<object, number>;
  keep: (stays: (entry: ToasterEntry<Metadata>) => boolean) => void;
}

// Outside React state, so that `Toaster` keeps its identity and still sees each change.
function createToaster<Metadata>(): ToasterStore<Metadata> {
  const list = createSignal<ToasterEntry<Metadata>[]>([]);
  const addedAt = new WeakMap<object, number>();
  let lastId = 0;
  const useList = (): ToasterEntry<Metadata>[] => useSyncExternalStore(list.subscribe, list.get, list.get);
  const keep: ToasterStore<Metadata>['keep'] = (stays) => list.set(list.get().filter(stays));

  function Toaster(props: ToasterProps): ReactElement {
    return (
      <ToasterList {...props} entries={useList()} onDismiss={(gone) => keep((entry) => entry !== gone)} />
    );
  }

  function addToast(content: ReactNode, metadata?: Metadata): number {
    const entry = { id: ++lastId, content, metadata };
    addedAt.set(entry, Date.now());
    list.set([...list.get(), entry]);
    return entry.id;
  }

  return { useList, addedAt, keep, Toaster, addToast };
}

/** A private list of toasts that needs no provider. Each stays for `duration` ms, 15000 by default. */
export function useToaster<Metadata = unknown>({
  duration = 15000,
}: { duration?: number } = {}): ToasterControls<Metadata> {
  const [{ useList, addedAt, keep, Toaster, addToast }] = useState(createToaster<Metadata>);
  const toastList = useList();

  // They expire in order, so one timer for the oldest serves them all.
  const [oldest] = toastList;
  const timeLeft = (entry: object): number => addedAt.get(entry)! + duration - Date.now();
  useTimeout(isTimed(duration) && oldest, oldest ? Math.max(1, timeLeft(oldest)) : 0, () =>
    keep((entry) => entry !== oldest && timeLeft(entry) > 0),
  );

  return { Toaster, addToast, toastList };
}
