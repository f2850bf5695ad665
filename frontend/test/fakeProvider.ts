import { afterEach, beforeEach, vi } from 'vitest';
import { createToastApi } from '../src/toast/api/createToastApi.ts';
import { createToastStore } from '../src/toast/store/createToastStore.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A fresh store with a provider that draws on every change. Exits end only on `endExits`. */
export function setUpStore(rules = {}, store = createToastStore(), containerId = '') {
  const provider = { containerId, rules: { limit: 4, duration: 4000, defaults: {}, ...rules } };
  const slots = () => store.draw(provider)?.slots ?? [];
  store.subscribe(slots);
  const unmount = store.mount(provider);
  return {
    store,
    unmount,
    slots,
    toast: createToastApi(store, () => {}),
    titles: () => slots().flatMap(({ toast, leaving }) => (leaving ? [] : [toast.title])),
    attend: (attention) => store.patch(provider, attention),
    endExits: () => slots().forEach(({ slot, leaving }) => leaving && store.remove(slot, () => {})),
  };
}
