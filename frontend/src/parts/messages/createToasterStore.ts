import type { ReactNode } from 'react';
import { createSignal } from '../../base/react/createSignal.ts';

/** One toast of `useToaster`. */
export interface ToasterEntry<Metadata = unknown> {
  /** Unique within its list. */
  id: number;
  /** What it shows. */
  content: ReactNode;
  /** Whatever was given to `addToast`. */
  metadata: Metadata | undefined;
}

/** The toasts of one `useToaster`. They are kept outside React, so that its `Toaster` can stay the same component. */
export interface ToasterStore<Metadata> {
  getEntries: () => ToasterEntry<Metadata>[];
  subscribe: (listener: () => void) => () => void;
  /** Adds a toast and returns its id. */
  add: (content: ReactNode, metadata?: Metadata) => number;
  remove: (gone: ToasterEntry[]) => void;
  /** Milliseconds since a toast was added. */
  ageOf: (entry: ToasterEntry) => number;
}

/** Makes an empty list of toasts. */
export function createToasterStore<Metadata>(): ToasterStore<Metadata> {
  const entries = createSignal<ToasterEntry<Metadata>[]>([]);
  const addedAt = new WeakMap<ToasterEntry, number>();
  let lastId = 0;

  return {
    getEntries: entries.get,
    subscribe: entries.subscribe,

    add(content, metadata) {
      lastId += 1;
      const entry = { id: lastId, content, metadata };
      addedAt.set(entry, Date.now());
      entries.set([...entries.get(), entry]);
      return entry.id;
    },

    remove(gone) {
      const goneIds = new Set(gone.map(({ id }) => id));
      entries.set(entries.get().filter(({ id }) => !goneIds.has(id)));
    },

    ageOf: (entry) => Date.now() - (addedAt.get(entry) ?? 0),
  };
}
