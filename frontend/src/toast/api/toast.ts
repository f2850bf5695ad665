import { callSafely } from '../../shared/callSafely.ts';
import { createToastApi, type ToastApi } from './createToastApi.ts';
import { store } from '../store/sharedStore.ts';

/** Shows and controls toasts from anywhere, inside React or outside it. */
export const toast: ToastApi = /* @__PURE__ */ createToastApi(store, (props) => {
  if (typeof document === 'undefined') return;
  callSafely(async () => (await import('../provider/mountOnDemand.tsx')).mountOnDemand(props));
});
