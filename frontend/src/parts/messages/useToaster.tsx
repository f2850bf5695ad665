'use client';
import {
  useInsertionEffect,
  useReducer,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isTimed } from '../../base/time/timeouts.ts';
import { useTimeout } from '../../base/time/useTimeout.ts';
import { createToasterStore, type ToasterEntry, type ToasterStore } from './createToasterStore.ts';
import { ToasterList, type ToasterProps } from './ToasterList.tsx';

/** What `useToaster` returns. */
export interface ToasterControls<Metadata> {
  /** Draws the list, in the page's flow. */
  Toaster: (props: ToasterProps) => ReactElement;
  /** Adds a toast and returns its id. */
  addToast: (content: ReactNode, metadata?: Metadata) => number;
  /** The toasts, oldest first. */
  toastList: ToasterEntry<Metadata>[];
}

function useEntries<Metadata>({ subscribe, getEntries }: ToasterStore<Metadata>): ToasterEntry<Metadata>[] {
  // React stops following a store while an Activity hides the component, but the toasts still have to expire.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useInsertionEffect(() => subscribe(renderAgain), [subscribe]);
  return useSyncExternalStore(subscribe, getEntries, getEntries);
}

function createToasterComponent<Metadata>(
  store: ToasterStore<Metadata>,
): ToasterControls<Metadata>['Toaster'] {
  return function Toaster(props) {
    const entries = useEntries(store);
    return <ToasterList {...props} entries={entries} onDismiss={store.remove} />;
  };
}

/** A private list of toasts that needs no provider. Each stays for `duration` ms, 15000 by default. */
export function useToaster<Metadata = unknown>({
  duration = 15000,
}: { duration?: number } = {}): ToasterControls<Metadata> {
  const [store] = useState(createToasterStore<Metadata>);
  const [Toaster] = useState(() => createToasterComponent(store));
  const toastList = useEntries(store);

  // They expire in order, so one timer for the oldest serves them all.
  const nextToExpire = isTimed(duration) ? toastList[0] : undefined;
  const timeLeft = nextToExpire ? duration - store.ageOf(nextToExpire) : 0;
  // A toast that is overdue still needs a timer, and a duration of zero would mean none.
  useTimeout(nextToExpire, Math.max(1, timeLeft), () => {
    const expired = toastList.filter((entry) => entry === nextToExpire || store.ageOf(entry) >= duration);
    store.remove(expired);
  });

  return { Toaster, addToast: store.add, toastList };
}
