import { callSafely } from '../shared/callSafely.ts';
import { toast } from '../toast/api/toast.ts';
import type { ToastId } from '../toast/types.ts';
import type { HttpFailure, HttpToastOptions } from './options.ts';

/** The `onStatus` handler for a failure, if the options have one. */
export function statusHandlerFor(
  { status }: HttpFailure,
  { onStatus }: HttpToastOptions,
): ((failure: HttpFailure) => unknown) | undefined {
  return status === undefined ? undefined : onStatus?.[status];
}

/** Shows a failure, unless the options say not to. */
export function showFailure(
  failure: HttpFailure,
  { shouldToast, getMessage, toastOptions }: HttpToastOptions,
): ToastId | undefined {
  if (callSafely(shouldToast, failure) === false) return;
  const message = callSafely(getMessage, failure) || failure.message;
  return toast.error(message, { deduplicate: true, ...toastOptions });
}
