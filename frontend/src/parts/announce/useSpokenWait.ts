'use client';
import { useEffect } from 'react';
import { speak } from './speak.ts';

/** Waits that begin within this time of the first are one wait to the person. */
const TOGETHER_MS = 1000;

interface Wait {
  since: number;
  /** How many parts are still waiting. */
  count: number;
  takeBack: () => void;
}

const waitsByWords = /* @__PURE__ */ new Map<string, Wait>();

function joinWait(text: string): Wait {
  const last = waitsByWords.get(text);
  const wait =
    last?.count && Date.now() - last.since < TOGETHER_MS
      ? last
      : { since: Date.now(), count: 0, takeBack: speak({ text, isUrgent: false, isPrivate: true }) };
  waitsByWords.set(text, wait);
  wait.count += 1;
  return wait;
}

/** Tells a screen reader of a wait, once for all the parts that wait together. Empty words say nothing. */
export function useSpokenWait(isWaiting: boolean, words: string): void {
  useEffect(() => {
    if (!isWaiting || !words) return;
    const wait = joinWait(words);
    return () => {
      wait.count -= 1;
      // Otherwise "In progress" could follow "Saved".
      if (wait.count === 0) wait.takeBack();
    };
  }, [isWaiting, words]);
}
