'use client';
import { useSyncExternalStore } from 'react';
import { isMotionReduced, subscribeToMotion } from './preference.ts';

/** Whether motion is reduced. It follows the operating system and `setMotionPreference` live. */
export function useReducedMotion(): boolean {
  return useSyncExternalStore(subscribeToMotion, isMotionReduced, () => false);
}
