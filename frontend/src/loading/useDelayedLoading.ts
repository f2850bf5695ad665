'use client';
import { useState } from 'react';
import { useTimeout } from '../shared/useTimeout.ts';

/** Options of `useDelayedLoading`. */
export interface DelayedLoadingOptions {
  /** Milliseconds of loading before a placeholder shows. Default 150. */
  delay?: number;
  /** Milliseconds that a placeholder stays at least. Default 400. */
  minDuration?: number;
}

/** Whether to show a placeholder: never for a quick load, and never so briefly that it blinks. */
export function useDelayedLoading(
  isLoading: boolean,
  { delay = 150, minDuration = 400 }: DelayedLoadingOptions = {},
): boolean {
  const [phase, setPhase] = useState<'hidden' | 'held' | 'free'>('hidden');
  const show = (): void => setPhase(minDuration > 0 ? 'held' : 'free');

  if (phase === 'hidden' && isLoading && !(delay > 0)) show();
  if (phase === 'free' && !isLoading) setPhase('hidden');
  useTimeout(phase === 'hidden' && isLoading, delay, show);
  useTimeout(phase === 'held', minDuration, () => setPhase('free'));

  return phase !== 'hidden';
}
