import { commit } from './commit.ts';
import type { Provider, StoreState } from './model.ts';
import { activeProvider, containerOf } from './state.ts';

/** Adds a provider, and returns the function that removes it. */
export function addProvider(state: StoreState, provider: Provider): () => void {
  const container = containerOf(state, provider.containerId);
  container.providers.push(provider);
  commit(state);

  return () => {
    if (activeProvider(container) === provider) provider.screen?.clear(state, container);
    container.providers = container.providers.filter((other) => other !== provider);
    commit(state);
  };
}
