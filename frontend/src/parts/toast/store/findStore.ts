/** The way to the toast store for a part that has a use without toasts, and so must not bundle the store itself. */
import { BUILD } from '../../../base/environment/build.ts';
import { warn } from '../../../base/report/warn.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import type { ToastApi } from '../api/createToastApi.ts';
import type { ToastStore } from './createToastStore.ts';
import type { ToastInput } from './normalize.ts';

/** Where every copy of cuelight on a page finds the stores of the others, by build. */
const STORES: unique symbol = /* @__PURE__ */ Symbol.for('cuelight.toastStores');
/** Where they leave the toasts that came before their store, by build too. */
const EARLY_TOASTS: unique symbol = /* @__PURE__ */ Symbol.for('cuelight.earlyToasts');
/** How long the code for toasts gets to load, before development warns that it is missing. */
const LOAD_GRACE_MS = 1500;

type Page = Document & { [STORES]?: Map<string, ToastStore>; [EARLY_TOASTS]?: Record<string, ToastInput[]> };

/** This copy's store. One that was made before there was a document, as in some test set-ups, is on no page. */
let ownStore: ToastStore | undefined;

/** This copy's `toast`, if the app has imported it. */
let ownToast: ToastApi | undefined;

/** The stores on this page, by build. */
export function storesOnPage(page: Page = document): Map<string, ToastStore> {
  return (page[STORES] ??= new Map<string, ToastStore>());
}

function earlyToasts(page: Page = document): ToastInput[] {
  const byBuild = (page[EARLY_TOASTS] ??= {});
  return (byBuild[BUILD] ??= []);
}

const findStore = (): ToastStore | undefined => ownStore ?? storesOnPage().get(BUILD);

/** Lets the parts find a store, and gives it the toasts that have waited for one. */
export function offerStore(store: ToastStore): ToastStore {
  ownStore = store;
  if (typeof document !== 'undefined') {
    for (const input of earlyToasts().splice(0)) store.show(input);
  }
  return store;
}

/** Has the parts call `toast` itself, so that an app's spy on it, or wrapper around it, sees their toasts. */
export function offerToast(toast: ToastApi): ToastApi {
  ownToast = toast;
  return toast;
}

/** Shows a toast now or, if the page has yet to load any code for toasts, once it has. */
export function showWhenToastsLoad(type: 'success' | 'error', ...given: Parameters<ToastApi['error']>): void {
  if (ownToast) {
    ownToast[type](...given);
    return;
  }
  const [title, options] = given;
  const input: ToastInput = { ...options, type, title };
  const store = findStore();
  if (store) {
    store.show(input);
    return;
  }
  const waiting = earlyToasts();
  waiting.push(input);
  if (process.env.NODE_ENV !== 'production' && waiting.length === 1) {
    startTimeout(() => {
      if (waiting.length > 0) warn('A toast is waiting for a provider. Render <ToastProvider /> once.');
    }, LOAD_GRACE_MS);
  }
}
