import { isTornDown } from '../../../base/environment/isTornDown.ts';
import { callSafely } from '../../../base/report/callSafely.ts';
import { offerToast } from '../store/findStore.ts';
import { store } from '../store/sharedStore.ts';
import { createToastApi, type ToastApi } from './createToastApi.ts';

/** The provider is loaded only now, so that an app which just calls `toast` does not bundle it here. */
const configure: ToastApi['configure'] = (props) => {
  if (typeof document === 'undefined') return;
  callSafely(async () => {
    const { mountOnDemand } = await import('../provider/mountOnDemand.tsx');
    if (process.env.NODE_ENV !== 'production' && isTornDown()) return;
    mountOnDemand(props);
  });
};

/** Shows and controls toasts from anywhere, inside React or outside it. */
export const toast: ToastApi = /* @__PURE__ */ offerToast(/* @__PURE__ */ createToastApi(store, configure));
