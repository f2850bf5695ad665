import { startTimeout, type TimeoutHandle } from '../../../base/time/timeouts.ts';

const QUIET_MS = 5000;

/** Lets each group be heard at most once in five seconds. */
export interface GroupPacer<News> {
  offer: (group: string, news: News) => void;
  stop: () => void;
}

/** Makes a pacer. Of the news that comes while a group must keep quiet, the latest is spoken afterwards. */
export function createGroupPacer<News extends { isUrgent: boolean }>(
  speak: (news: News) => void,
): GroupPacer<News> {
  const quietGroups = new Map<string, { timeout: TimeoutHandle; unheard?: News }>();

  function endQuiet(group: string): void {
    const unheard = quietGroups.get(group)?.unheard;
    quietGroups.delete(group);
    if (unheard) offer(group, unheard);
  }

  function offer(group: string, news: News): void {
    const quiet = quietGroups.get(group);
    if (!quiet) {
      quietGroups.set(group, { timeout: startTimeout(() => endQuiet(group), QUIET_MS) });
      speak(news);
      return;
    }
    // An error can come and go within the quiet time, and must still be heard.
    if (news.isUrgent || !quiet.unheard?.isUrgent) quiet.unheard = news;
  }

  function stop(): void {
    for (const { timeout } of quietGroups.values()) clearTimeout(timeout);
    quietGroups.clear();
  }

  return { offer, stop };
}
