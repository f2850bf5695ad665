import { BUILD } from '../../../base/environment/build.ts';
import { createToastStore, type ToastStore } from './createToastStore.ts';
import { offerStore, storesOnPage } from './findStore.ts';

const isBrowser = (): boolean => typeof document !== 'undefined';

function findOrCreateStore(): ToastStore {
  if (!isBrowser()) return createToastStore(isBrowser);

  const stores = storesOnPage();
  const existing = stores.get(BUILD);
  if (existing) return existing;

  const created = createToastStore();
  stores.set(BUILD, created);
  if (stores.size > 1) {
    // In production too, since separately deployed bundles often first meet there.
    console.warn(
      `This page has different versions of cuelight (${[...stores.keys()].join(', ')}). A toast shows only in a provider of its own version. Use one version.`,
    );
  }
  return created;
}

/**
 * The page's one store, which separate bundles of the same build share. On a server it keeps nothing, since module
 * state there is shared between visitors.
 */
export const store: ToastStore = /* @__PURE__ */ offerStore(/* @__PURE__ */ findOrCreateStore());
