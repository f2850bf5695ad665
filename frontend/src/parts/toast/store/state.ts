import type { Container, Entry, Provider, StoreState } from './model.ts';

/** The state of a store that holds nothing yet. */
export function createState(): StoreState {
  return {
    entries: new Map(),
    containers: new Map(),
    cache: {},
    listeners: new Set(),
    dueCallbacks: [],
    isRunningCallbacks: false,
    isCommitDue: false,
    slotCount: 0,
  };
}

/** The container for a `containerId`, which is made on first use. */
export function containerOf(state: StoreState, containerId: string = ''): Container {
  let container = state.containers.get(containerId);
  if (!container) {
    container = { providers: [], waiting: [], stacked: [], slots: new Set(), groups: new Map(), history: [] };
    state.containers.set(containerId, container);
  }
  return container;
}

/** The provider that shows a container's toasts, if any is mounted. */
export const activeProvider = (container: Container): Provider | undefined => container.providers[0];

/** Whether a toast has not closed. Once it has, its id may belong to another entry. */
export const isLive = (state: StoreState, entry: Entry): boolean =>
  state.entries.get(entry.toast.id) === entry;

/** Whether the pointer or focus is on a provider's toasts. */
export const isEngaged = (provider: Provider): boolean => Boolean(provider.hovered || provider.focused);
