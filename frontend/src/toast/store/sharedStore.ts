import { createToastStore, type ToastStore } from './createToastStore.ts';

/** The page's one store. On a server it keeps nothing, since module state there is shared between visitors. */
export const store: ToastStore = /* @__PURE__ */ createToastStore(() => typeof document !== 'undefined');
