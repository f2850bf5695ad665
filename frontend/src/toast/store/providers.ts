import { commit } from './commit.ts';
import type { Container, Provider, StoreState } from './model.ts';
import { enqueue, releaseSlot, stepBack, withdraw } from './placement.ts';
import { activeProvider, containerOf } from './state.ts';

/** Takes every toast off the screen with no exit, and keeps it for the next provider. */
function clearScreen(state: StoreState, container: Container): void {
  const { anchored, stacked, slots } = container;
  // Newest first, since each goes to the head of the queue.
  for (const entry of [...stacked].reverse()) stepBack(entry);
  if (anchored) {
    withdraw(anchored);
    enqueue(state, anchored);
  }
  for (const slot of slots) releaseSlot(state, slot);
}

/** Adds a provider, and returns the function that removes it. */
export function addProvider(state: StoreState, provider: Provider): () => void {
  const container = containerOf(state, provider.containerId);
  container.providers.push(provider);
  commit(state);

  return () => {
    if (activeProvider(container) === provider) clearScreen(state, container);
    container.providers = container.providers.filter((other) => other !== provider);
    commit(state);
  };
}
