import { isInstant, withinTest } from '../../base/environment/testHooks.ts';
import { findMessage } from '../../base/replies/findMessage.ts';
import type { HttpFailure } from '../../base/replies/readFailure.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import { retractable, type Showing } from '../../parts/toast/api/retractToast.ts';
import { toast } from '../../parts/toast/api/toast.ts';
import { failedOffline, hasOfflineNotice, retractAtOfflineNotice } from './offlineReads.ts';
import type { HttpToastOptions } from './options.ts';

/** The `onStatus` handler for a failure, if the options have one. */
export function statusHandlerFor(
  { status }: HttpFailure,
  { onStatus }: HttpToastOptions,
): ((failure: HttpFailure) => unknown) | undefined {
  return status === undefined ? undefined : onStatus?.[status];
}

/** What the app or the server says of a failure; undefined if there is only a stock sentence. */
export const chosenWordsOf = (failure: HttpFailure, { getMessage }: HttpToastOptions): string | undefined =>
  callSafely(getMessage, failure) || findMessage(failure.body);

/** Stands in for a timer, which a test's `act` would not wait for. It outlasts any chain of promises that an app has. */
async function endOfTask(): Promise<void> {
  for (let turn = 0; turn < 1000; turn += 1) await undefined;
}

/** Gives a query, a form or a dialog further up one turn in which to withdraw a toast before it shows. */
export function waitForPartsAbove(): Promise<void> {
  if (process.env.NODE_ENV !== 'production' && isInstant()) return withinTest(endOfTask());
  return withinTest(new Promise((resolve) => startTimeout(resolve)));
}

/** Shows a failure, unless the options say not to, or the page says it already. */
export function showFailure(
  failure: HttpFailure,
  { shouldToast, getMessage, toastOptions }: HttpToastOptions,
  { isRead }: { isRead: boolean },
): Showing | undefined {
  const isOfflineRead = isRead && failedOffline(failure);
  if (isOfflineRead && hasOfflineNotice()) return;
  if (callSafely(shouldToast, failure) === false) return;
  const message = callSafely(getMessage, failure) || failure.message;
  const showing = retractable(toast.error(message, { deduplicate: true, ...toastOptions }));
  if (isOfflineRead) retractAtOfflineNotice(showing);
  return showing;
}
