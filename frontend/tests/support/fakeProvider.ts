import { afterEach, beforeEach, vi } from 'vitest';
import { createToastApi } from '../../src/parts/toast/api/createToastApi.ts';
import { createToastStore } from '../../src/parts/toast/store/createToastStore.ts';
import { endExit, screen } from '../../src/parts/toast/store/screen.ts';
import { takeSnapshot } from '../../src/parts/toast/store/snapshot.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A fresh store with a provider that draws on every change. Exits end only on `endExits`. */
export function setUpStore(rules = {}, store = createToastStore(), containerId = '') {
  const provider = {
    containerId,
    screen,
    rules: { limit: 4, duration: 4000, gap: 12, defaults: {}, ...rules },
  };
  const slots = () => takeSnapshot(store.state, provider)?.slots ?? [];
  store.subscribe(slots);
  const unmount = store.addProvider(provider);
  return {
    store,
    unmount,
    slots,
    toast: createToastApi(store, () => {}),
    titles: () => slots().flatMap(({ toast, isLeaving }) => (isLeaving ? [] : [toast.title])),
    attend: (attention) => store.updateProvider(provider, attention),
    endExits: () =>
      slots().forEach(({ slot, isLeaving }) => isLeaving && endExit(store.state, slot, () => {})),
  };
}
