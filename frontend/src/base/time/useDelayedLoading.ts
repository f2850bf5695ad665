'use client';
import { useState } from 'react';
import { isInstant } from '../environment/testHooks.ts';
import { useTimeout } from './useTimeout.ts';

/** Options of `useDelayedLoading`. */
export interface DelayedLoadingOptions {
  /** Milliseconds of loading before a placeholder shows. Default 150. */
  delay?: number;
  /** Milliseconds that a placeholder stays at least. Default 400. */
  minDuration?: number;
}

/** A placeholder that shows must stay until its minimum time has passed. After that, it may go when the load ends. */
type Phase = 'hidden' | 'mustStay' | 'mayGo';

/** Whether to show a placeholder: never for a quick load, and never so briefly that it blinks. */
export function useDelayedLoading(
  isLoading: boolean,
  { delay = 150, minDuration = 400 }: DelayedLoadingOptions = {},
): boolean {
  if (process.env.NODE_ENV !== 'production' && isInstant()) {
    delay = 0;
    minDuration = 0;
  }
  const [phase, setPhase] = useState<Phase>('hidden');
  const show = (): void => setPhase(minDuration > 0 ? 'mustStay' : 'mayGo');
  const isWaiting = phase === 'hidden' && isLoading;
  const hasDelay = delay > 0;

  if (isWaiting && !hasDelay) show();
  if (phase === 'mayGo' && !isLoading) setPhase('hidden');
  useTimeout(isWaiting, delay, show);
  useTimeout(phase === 'mustStay', minDuration, () => setPhase('mayGo'));

  return phase !== 'hidden';
}
