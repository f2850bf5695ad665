import type {} from 'axios';
import type { HttpToastOptions } from '../options.ts';
import { createRequestObserver } from './createRequestObserver.ts';
import { observeRequests, type Interceptors } from './observeRequests.ts';

declare module 'axios' {
  interface AxiosRequestConfig {
    /** False shows no toast for this request. */
    toast?: boolean;
  }
}

/** The part of an axios instance that is used. */
interface AxiosLike {
  interceptors: { response: Interceptors };
}

/** Shows an axios instance's failures and notices as toasts, and returns the function that stops it. */
export function attachAxiosToasts(instance: AxiosLike, options: HttpToastOptions = {}): () => void {
  const interceptors = instance?.interceptors?.response;
  if (!interceptors) {
    throw new TypeError(
      'attachAxiosToasts needs an axios instance. Pass axios itself, or the result of axios.create().',
    );
  }
  return observeRequests(interceptors, () => createRequestObserver(options));
}
