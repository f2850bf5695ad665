'use client';
import type { ReactNode } from 'react';
import { callSafely } from '../../base/report/callSafely.ts';
import { countdownTo, useRenderAfter } from '../../base/time/countdown.ts';
import type { Words } from './labels.ts';
import { MINUTE_MS, timeAgo } from './timeAgo.ts';
import { useIsTabVisible } from './useIsTabVisible.ts';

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

function readRetry(retryAt: number, words: Words): Reading {
  const { seconds, lasts } = countdownTo(retryAt);
  if (seconds > 0) return { text: callSafely(words.retryingIn, seconds), lasts };
  const leftOfTry = retryAt + TRY_MS - Date.now();
  return leftOfTry > 0 ? { text: words.retryingNow, lasts: leftOfTry } : { lasts: Infinity };
}

function readAge(age: number, words: Words): Reading {
  const ago = timeAgo(age);
  return { text: ago && callSafely(words.lastUpdated, ago), lasts: MINUTE_MS - (age % MINUTE_MS) };
}

/** The countdown and the age of the data. It wakes only when one of them changes, and never in a hidden tab. */
export function Times({ retryAt, updatedAt, words }: TimesProps): ReactNode {
  const isVisible = useIsTabVisible();
  const readings = [
    ...(retryAt ? [readRetry(retryAt, words)] : []),
    ...(updatedAt ? [readAge(Date.now() - updatedAt, words)] : []),
  ];
  useRenderAfter(isVisible ? Math.min(...readings.map(({ lasts }) => lasts)) : Infinity);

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
