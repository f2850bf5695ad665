/** While `ConnectionStatus` says that the browser is offline, a toast for each poll that fails would only repeat it. */
import { offlineNotices } from '../shared/offlineNotices.ts';
import type { Showing } from '../toast/api/retractToast.ts';
import { toast } from '../toast/api/toast.ts';
import type { HttpFailure } from './options.ts';
import { describeNoReply } from './reply/describeNoReply.ts';
import { OFFLINE } from './reply/stockSentences.ts';

let shownBeforeNotice: Showing[] = [];

/** Whether a request failed because the browser is offline. */
export const failedOffline = ({ status, source }: HttpFailure): boolean =>
  status === undefined && describeNoReply(source) === OFFLINE;

/** Whether the page is saying that the browser is offline. */
export const hasOfflineNotice = (): boolean => offlineNotices.get() > 0;

function giveWayToNotice(): void {
  if (hasOfflineNotice()) shownBeforeNotice.splice(0).forEach((shown) => shown.retract());
}

/** The notice comes after a delay. This takes back the toast of a read that failed meanwhile. */
export function retractAtOfflineNotice(shown: Showing): void {
  shownBeforeNotice = [...shownBeforeNotice.filter(({ id }) => toast.isActive(id)), shown];
  offlineNotices.subscribe(giveWayToNotice);
}
