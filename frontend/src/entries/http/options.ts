import type { HttpFailure } from '../../base/replies/readFailure.ts';
import type { ToastOptions } from '../../parts/toast/types.ts';

/** Options of every bridge. */
export interface HttpToastOptions {
  /** The key whose text, in a successful JSON reply, shows as a success. Default `'notice'`; false shows none. */
  successKey?: string | false;
  /** Shown when the server gave no message. Default: a sentence for the status, or "Something went wrong!". */
  fallback?: string;
  /** Chooses the sentence for a failure. Returning nothing keeps the usual one. */
  getMessage?: (failure: HttpFailure) => string | null | undefined;
  /** Returning false shows no toast for a failure. */
  shouldToast?: (failure: HttpFailure) => boolean;
  /** Options for the toasts. `deduplicate` defaults to true. */
  toastOptions?: ToastOptions;
  /** Handlers by failing status, such as `{ 401: signOut }`. They run whether or not a toast shows. */
  onStatus?: Record<number, (failure: HttpFailure) => unknown>;
}
