'use client';
/** Bad news shows at once, and better news only when it has lasted. So a connection that flaps gives one steady notice. */
import { useState } from 'react';
import { isInstant } from '../../base/environment/testHooks.ts';
import { useTimeout } from '../../base/time/useTimeout.ts';
import { STEADY_MS, useAfterDowntime } from './useAfterDowntime.ts';

/** What can be wrong. */
export type Problem = 'reconnecting' | 'failed' | 'offline';
/** What the notice can say. */
export type News = Problem | 'restored';

const SEVERITY: Record<Problem, number> = { reconnecting: 1, failed: 2, offline: 3 };
const RESTORED_MS = 3000;

interface Outage {
  /** What the person has been told. */
  told: Problem;
  isDismissed?: boolean;
  /** Things have been better than that for a while. */
  hasEased?: boolean;
  /** The person has pressed Retry, and is waiting to see what comes of it. */
  isRetrying?: boolean;
}

/** What to show, and what the person can do about it. */
export interface OutageView {
  news: News | undefined;
  dismiss: () => void;
  noteRetry: () => void;
}

/** The outage, given what is wrong now. It is the same object if nothing changes. */
function follow(outage: Outage, problem: Problem): Outage {
  const { told, isDismissed, hasEased, isRetrying } = outage;
  if (SEVERITY[problem] > SEVERITY[told]) return { told: problem, isDismissed };
  if (problem === told) return hasEased ? { ...outage, hasEased: false } : outage;
  return hasEased || isRetrying || isInstant() ? { told: problem, isDismissed, isRetrying } : outage;
}

/** Turns what is wrong at each moment into what a person should be told. */
export function useOutage(problem: Problem | undefined, delay: number): OutageView {
  if (process.env.NODE_ENV !== 'production' && isInstant()) delay = 0;
  const [outage, setOutage] = useState<Outage>();
  const [isRestored, setIsRestored] = useState(false);
  const change = (changes: Partial<Outage>): void =>
    setOutage((current) => current && { ...current, ...changes });

  function begin(): void {
    if (problem) setOutage((current) => current ?? { told: problem });
  }

  function end(): void {
    setIsRestored(!outage?.isDismissed);
    setOutage(undefined);
  }

  function dismiss(): void {
    change({ isDismissed: true });
    setIsRestored(false);
  }

  const followed = outage && problem ? follow(outage, problem) : outage;
  if (followed !== outage) setOutage(followed);
  if (problem && isRestored) setIsRestored(false);
  if (problem && !outage && delay === 0) begin();
  if (!problem && outage && (outage.isRetrying || isInstant())) end();

  useAfterDowntime(problem !== undefined, delay, begin);
  useTimeout(outage && problem !== outage.told && outage.told, STEADY_MS, () => change({ hasEased: true }));
  useTimeout(outage && !problem, STEADY_MS, end);
  useTimeout(isRestored, RESTORED_MS, () => setIsRestored(false));

  const told = outage?.isDismissed ? undefined : outage?.told;
  return { news: isRestored ? 'restored' : told, dismiss, noteRetry: () => change({ isRetrying: true }) };
}
