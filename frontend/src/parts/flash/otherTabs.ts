import { listen, stopAll } from '../../base/events/listen.ts';
import { FLASH_COOKIE_NAME } from './flashFormat.ts';

/** A tab is loading another page, or has stopped doing so. Older pages of the site send the same words. */
export type TabNews = 'leaving' | 'arrived';

/** A line to the site's other tabs. */
export interface OtherTabs {
  tell: (news: TabNews) => void;
  stop: () => void;
}

/** Opens the line, and says on it that this page has arrived. */
export function connectToOtherTabs(onNews: (news: TabNews) => void): OtherTabs {
  let channel: BroadcastChannel | undefined;

  function open(): void {
    if (channel || !globalThis.BroadcastChannel) return;
    channel = new BroadcastChannel(FLASH_COOKIE_NAME);
    channel.onmessage = ({ data }) => onNews(data);
    tell('arrived');
  }

  function close(): void {
    channel?.close();
    channel = undefined;
  }

  function tell(news: TabNews): void {
    channel?.postMessage(news);
  }

  open();
  // A message for a page in the back/forward cache throws that page out, and the next page always sends one.
  const stop = stopAll(listen(window, 'pagehide', close), listen(window, 'pageshow', open), close);
  return { tell, stop };
}
