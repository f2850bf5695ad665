import { useSyncExternalStore } from 'react';

interface Stored<Value> {
  get: () => Value;
  set: (change: Partial<Value>) => void;
  /** Stores a change for the next page load, leaving this page as it is. It gives false if storage is blocked. */
  store: (change: Partial<Value>) => boolean;
  subscribe: (listener: () => void) => () => void;
  use: () => Value;
}

/** A small object kept in localStorage. Missing keys, and storage that is broken or blocked, give the defaults. */
export function createStored<Value extends object>(key: string, defaults: Value): Stored<Value> {
  const listeners = new Set<() => void>();
  let value = defaults;
  try {
    value = { ...defaults, ...JSON.parse(localStorage.getItem(key) ?? '{}') };
  } catch {
    // The defaults stand.
  }

  const get = (): Value => value;
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

  function store(change: Partial<Value>): boolean {
    try {
      localStorage.setItem(key, JSON.stringify({ ...value, ...change }));
      return true;
    } catch {
      return false;
    }
  }

  return {
    get,
    store,
    subscribe,
    use: function useStored() {
      return useSyncExternalStore(subscribe, get);
    },
    set(change) {
      value = { ...value, ...change };
      listeners.forEach((listener) => listener());
      store(change);
    },
  };
}
