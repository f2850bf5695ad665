import type { ExternalToast, toast as sonnerToast, ToastT } from 'sonner';
import { callSafely } from '../../base/report/callSafely.ts';
import { idOf } from '../../parts/toast/store/normalize.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import type { ToastId } from '../../parts/toast/types.ts';
import { create, getHistory, getToasts } from './create.ts';
import { dismiss } from './dismiss.ts';
import { promise } from './promise.ts';

type SonnerApi = typeof sonnerToast;

function showAs(type: ToastT['type']): (title: ToastT['title'], data?: ExternalToast) => ToastId {
  return (title, data) => create({ ...data, title, type });
}

function createApi(): SonnerApi {
  const methods: Pick<SonnerApi, keyof SonnerApi> = {
    message: showAs(undefined),
    success: showAs('success'),
    info: showAs('info'),
    warning: showAs('warning'),
    error: showAs('error'),
    loading: showAs('loading'),
    custom(render, data) {
      const id = idOf(data?.id) ?? store.nextId();
      return create({ ...data, id, type: undefined, jsx: callSafely(render, id) });
    },
    promise,
    dismiss,
    getToasts,
    getHistory,
  };
  return Object.assign(showAs(undefined), methods);
}

/** sonner's `toast`, on cuelight's queue. */
export const toast: SonnerApi = /* @__PURE__ */ createApi();
