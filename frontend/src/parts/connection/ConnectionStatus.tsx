'use client';
import { useEffect, type ReactNode } from 'react';
import { usePresence } from '../../base/motion/usePresence.ts';
import { offlineNotices } from '../../base/network/offlineNotices.ts';
import { useOnline } from '../../base/network/useOnline.ts';
import { useFrozen } from '../../base/react/useFrozen.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { Floating } from './Floating.tsx';
import { wordsFrom } from './labels.ts';
import { Notice } from './Notice.tsx';
import type { ConnectionStatusProps } from './props.ts';
import { readDelay, readStatus, readTime, warnOfBadSettings, warnOfBadTime } from './readProps.ts';
import { useOutage, type Problem } from './useOutage.ts';
import { useSpokenNews } from './useSpokenNews.ts';

function useProblem(given: ConnectionStatusProps['status']): Problem | undefined {
  const status = readStatus(given);
  if (!useOnline()) return 'offline';
  return status === 'connected' ? undefined : status;
}

/** Lets the HTTP bridges know that the page is saying it. */
function useOfflineNotice(isSaying: boolean): void {
  useEffect(() => {
    if (!isSaying) return;
    offlineNotices.set(offlineNotices.get() + 1);
    return () => offlineNotices.set(offlineNotices.get() - 1);
  }, [isSaying]);
}

/** Says when the browser is offline or your live connection is down, and when it is back. While all is well it draws nothing. */
export function ConnectionStatus(props: ConnectionStatusProps): ReactNode {
  const { status, delay, onRetry, inline = false, labels, className } = props;
  const problem = useProblem(status);
  const { news, dismiss, noteRetry } = useOutage(problem, readDelay(delay));
  const words = wordsFrom(labels);
  // What an app leaves in `retryAt` between outages is of no matter.
  const retryAt = problem && readTime(props.retryAt);
  const updatedAt = readTime(props.updatedAt);
  const latest = useLatest({ problem, onRetry });
  useSpokenNews(news, words);
  useOfflineNotice(news === 'offline');

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnOfBadSettings(status, delay);
  }, [status, delay]);
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnOfBadTime('retryAt', retryAt);
  }, [retryAt]);
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnOfBadTime('updatedAt', updatedAt);
  }, [updatedAt]);

  function retry(): unknown {
    noteRetry();
    // The notice stays for a moment after the connection has come back, and that one needs no new try.
    return latest.current.problem && latest.current.onRetry?.();
  }

  const isShown = news !== undefined;
  const [isPresent, onDone] = usePresence(isShown);
  const lastNews = useFrozen(news, !isShown);
  // These hold still between the drops of a connection that flaps.
  const details = useFrozen({ retryAt, updatedAt, onRetry: onRetry && retry }, !problem);
  const isHydrating = useIsHydrating();
  if (!isPresent || !lastNews || (isHydrating && !inline)) return null;

  const notice = (
    <Notice
      {...details}
      news={lastNews}
      words={words}
      inline={inline}
      className={className}
      isShown={isShown}
      onDismiss={dismiss}
      onDone={onDone}
    />
  );
  return inline ? notice : <Floating>{notice}</Floating>;
}
