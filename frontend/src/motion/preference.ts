import { warn } from '../shared/warn.ts';

/** Whether to follow the operating system, or to force reduced or full motion. */
export type MotionPreference = 'system' | 'reduce' | 'full';

let preference: MotionPreference = 'system';
let query: MediaQueryList | undefined;
let hydrated = false;
const listeners = new Set<() => void>();

// jsdom and servers have no matchMedia.
const systemQuery = (): MediaQueryList | undefined =>
  (query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'));

/** Tells the stylesheet. An attribute added to `<html>` before React has hydrated it would be a mismatch. */
function markDocument(): void {
  if (!hydrated) return;
  const { dataset } = document.documentElement;
  if (preference === 'system') delete dataset.cueMotion;
  else dataset.cueMotion = preference;
}

/** Whether motion is reduced right now. */
export const isMotionReduced = (): boolean =>
  preference === 'system' ? !!systemQuery()?.matches : preference === 'reduce';

/** Calls the listener when the answer of `isMotionReduced` may have changed, and returns the unsubscribe. */
export function subscribeToMotion(listener: () => void): () => void {
  if (!hydrated) {
    hydrated = true;
    markDocument();
    systemQuery()?.addEventListener?.('change', notify);
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function notify(): void {
  listeners.forEach((listener) => listener());
}

/** Overrides the operating system's motion setting for every part of cuelight, at once. */
export function setMotionPreference(next: MotionPreference): void {
  const isKnown = next === 'system' || next === 'reduce' || next === 'full';
  if (process.env.NODE_ENV !== 'production' && !isKnown) {
    warn(`setMotionPreference() got "${String(next)}". Pass 'system', 'reduce' or 'full'.`);
  }
  preference = isKnown ? next : 'system';
  markDocument();
  notify();
}
