import { useSyncExternalStore } from 'react';

interface Stored<Value> {
  get: () => Value;
  set: (change: Partial<Value>) => void;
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

  return {
    get,
    subscribe,
    use: function useStored() {
      return useSyncExternalStore(subscribe, get);
    },
    set(change) {
      value = { ...value, ...change };
      listeners.forEach((listener) => listener());
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch {
        // It lasts until the page is reloaded.
      }
    },
  };
}
