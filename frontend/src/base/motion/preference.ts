import { warn } from '../report/warn.ts';

const PREFERENCES = ['system', 'reduce', 'full'] as const;

/** Whether to follow the operating system, or to force reduced or full motion. */
export type MotionPreference = (typeof PREFERENCES)[number];

/** Other copies of cuelight read and write this too, whatever their version, so its fields cannot change. */
interface MotionState {
  preference: MotionPreference;
  listeners: Set<() => void>;
  /** Whether a part has mounted, which means that React has hydrated the page. */
  hasMounted: boolean;
}

const STATE: unique symbol = /* @__PURE__ */ Symbol.for('cuelight.motion');

/** The page's one preference. It is kept on the global object, so that every bundle on the page follows it. */
function motionState(): MotionState {
  const page: typeof globalThis & { [STATE]?: MotionState } = globalThis;
  page[STATE] ??= { preference: 'system', listeners: new Set(), hasMounted: false };
  return page[STATE];
}

let cachedQuery: MediaQueryList | undefined;

/** The operating system's setting. There is none under jsdom or on a server. */
function systemQuery(): MediaQueryList | undefined {
  cachedQuery ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  return cachedQuery;
}

/** Tells the stylesheet. An attribute added to `<html>` before React has hydrated it would be a mismatch. */
function markDocument(): void {
  const { preference, hasMounted } = motionState();
  if (!hasMounted) return;
  const { dataset } = document.documentElement;
  if (preference === 'system') delete dataset.cueMotion;
  else dataset.cueMotion = preference;
}

function notify(): void {
  motionState().listeners.forEach((listener) => listener());
}

/** Whether motion is reduced right now. */
export function isMotionReduced(): boolean {
  const { preference } = motionState();
  if (preference === 'system') return systemQuery()?.matches ?? false;
  return preference === 'reduce';
}

/** Calls the listener when the answer of `isMotionReduced` may have changed, and returns the unsubscribe. */
export function subscribeToMotion(listener: () => void): () => void {
  const state = motionState();
  if (!state.hasMounted) {
    state.hasMounted = true;
    markDocument();
    // Some test set-ups mock `matchMedia` with an object that has no `addEventListener`.
    systemQuery()?.addEventListener?.('change', notify);
  }
  state.listeners.add(listener);
  return () => state.listeners.delete(listener);
}

/** Overrides the operating system's motion setting for every part of cuelight, at once. */
export function setMotionPreference(next: MotionPreference): void {
  const isKnown = PREFERENCES.includes(next);
  if (process.env.NODE_ENV !== 'production' && !isKnown) {
    warn(`setMotionPreference() got "${String(next)}". Pass 'system', 'reduce' or 'full'.`);
  }
  motionState().preference = isKnown ? next : 'system';
  markDocument();
  notify();
}
