import { callSafely } from '../shared/callSafely.ts';
import { toast } from '../toast/api/toast.ts';
import type { ToastId } from '../toast/types.ts';
import type { HttpFailure, HttpToastOptions } from './options.ts';

/** Runs the handler for a failure's status, if there is one. */
export function handleStatus(failure: HttpFailure, { onStatus }: HttpToastOptions): void {
  callSafely(onStatus?.[failure.status!], failure);
}

/** Shows a failure, unless the options say not to. */
export function showFailure(
  failure: HttpFailure,
  { shouldToast, getMessage, toastOptions }: HttpToastOptions,
): ToastId | undefined {
  if (callSafely(shouldToast, failure) === false) return;
  return toast.error(callSafely(getMessage, failure) || failure.message, {
    deduplicate: true,
    ...toastOptions,
  });
}
