import type { ToastOptions } from '../toast/types.ts';

/** A request that failed. */
export interface HttpFailure {
  /** The sentence that would be shown. */
  message: string;
  /** The reply's status; undefined if none came. */
  status?: number;
  /** The reply's parsed JSON, or else its text. */
  body?: unknown;
  /** The `Response`, the axios error, or whatever was thrown. */
  source: unknown;
}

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
