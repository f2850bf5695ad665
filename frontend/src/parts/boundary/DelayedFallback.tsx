'use client';
import type { ReactNode } from 'react';
import { joinText } from '../../base/react/joinText.ts';
import { useDelayedLoading } from '../../base/time/useDelayedLoading.ts';
import { useSpokenWait } from '../announce/useSpokenWait.ts';

interface DelayedFallbackProps {
  delay: number | undefined;
  /** What a screen reader says once the fallback is seen. */
  words: string | undefined;
  children: ReactNode;
}

/** Holds a fallback's room unseen for a time. React never hydrates a fallback that it streams, so the stylesheet does the timing. */
export function DelayedFallback({ delay, words = 'Loading', children }: DelayedFallbackProps): ReactNode {
  useSpokenWait(useDelayedLoading(Boolean(children), { delay, minDuration: 0 }), words);
  // With nothing to hide there is no element, so a fallback can be a table's rows.
  if (!children || delay === 0) return children;
  const style = Number.isFinite(delay) ? { animationDelay: `${delay}ms` } : undefined;
  return (
    <div aria-busy className="cue-delayed-fallback" style={style}>
      {joinText(children)}
    </div>
  );
}
