'use client';
import { useEffect, useRef } from 'react';
import { useLatest } from '../../base/react/useLatest.ts';
import { announce } from '../announce/announce.ts';
import type { Words } from './labels.ts';
import { useIsTabVisible } from './useIsTabVisible.ts';
import type { News } from './useOutage.ts';

/** Speaks each change once. A hidden tab is not listened to, so it says how things stand when it is back. */
export function useSpokenNews(news: News | undefined, words: Words): void {
  const isVisible = useIsTabVisible();
  const latestWords = useLatest(words);
  const spoken = useRef<News>(undefined);

  useEffect(() => {
    if (!news) spoken.current = undefined;
    if (!news || !isVisible || news === spoken.current) return;
    spoken.current = news;
    announce(latestWords.current[news]);
  }, [news, isVisible, latestWords]);
}
