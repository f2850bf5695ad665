/** While `ConnectionStatus` says that the browser is offline, a toast for each poll that fails would only repeat it. */
import { offlineNotices } from '../../base/network/offlineNotices.ts';
import { describeNoReply } from '../../base/replies/describeNoReply.ts';
import type { HttpFailure } from '../../base/replies/readFailure.ts';
import { OFFLINE } from '../../base/replies/stockSentences.ts';
import type { Showing } from '../../parts/toast/api/retractToast.ts';
import { toast } from '../../parts/toast/api/toast.ts';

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
