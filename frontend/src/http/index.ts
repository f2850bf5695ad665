export { attachAxiosToasts } from './axios/attachAxiosToasts.ts';
export { queryToasts } from './queryToasts.ts';
export { readErrorMessage } from './readErrorMessage.ts';
export { withToasts, type ToastRequestInit } from './withToasts.ts';
export type { HttpFailure, HttpToastOptions } from './options.ts';
