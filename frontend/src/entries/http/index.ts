export { attachAxiosToasts } from './axios/attachAxiosToasts.ts';
export { queryToasts } from './queryToasts.ts';
export { readErrorMessage } from '../../base/replies/readErrorMessage.ts';
export { withToasts, type ToastRequestInit } from './withToasts.ts';
export type { HttpFailure } from '../../base/replies/readFailure.ts';
export type { HttpToastOptions } from './options.ts';
