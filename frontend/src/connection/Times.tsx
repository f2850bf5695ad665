'use client';
import { useReducer, type ReactNode } from 'react';
import { callSafely } from '../shared/callSafely.ts';
import { useTimeout } from '../shared/useTimeout.ts';
import type { Words } from './labels.ts';
import { MINUTE_MS, timeAgo } from './timeAgo.ts';
import { useIsTabVisible } from './useIsTabVisible.ts';

const SECOND_MS = 1000;
/** A try that was due longer ago than this is not the one that is under way. */
const TRY_MS = 10_000;

interface TimesProps {
  retryAt: number | undefined;
  updatedAt: number | undefined;
  words: Words;
}

/** One piece of the line, and the milliseconds until it reads differently. */
interface Reading {
  text?: string;
  lasts: number;
}

function readRetry(left: number, words: Words): Reading {
  if (left > 0)
    return {
      text: callSafely(words.retryingIn, Math.ceil(left / SECOND_MS)),
      lasts: left % SECOND_MS || SECOND_MS,
    };
  return left > -TRY_MS ? { text: words.retryingNow, lasts: left + TRY_MS } : { lasts: Infinity };
}

function readAge(age: number, words: Words): Reading {
  const ago = timeAgo(age);
  return { text: ago && callSafely(words.lastUpdated, ago), lasts: MINUTE_MS - (age % MINUTE_MS) };
}

/** The countdown and the age of the data. It wakes only when one of them changes, and never in a hidden tab. */
export function Times({ retryAt, updatedAt, words }: TimesProps): ReactNode {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  const isVisible = useIsTabVisible();
  const now = Date.now();
  const readings = [
    ...(retryAt ? [readRetry(retryAt - now, words)] : []),
    ...(updatedAt ? [readAge(now - updatedAt, words)] : []),
  ];
  // Each render makes new readings, and so sets the timer afresh.
  useTimeout(isVisible && readings, Math.min(...readings.map(({ lasts }) => lasts)), tick);

  const texts = readings.flatMap(({ text }) => text || []);
  if (texts.length === 0) return null;
  return (
    <div className="cue-connection-times">
      {texts.map((text) => (
        // A browser's translation replaces the text's node, so new words get a new element.
        <span key={text}>
          <bdi>{text}</bdi>
        </span>
      ))}
    </div>
  );
}
