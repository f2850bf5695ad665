import type { AnyRouter } from '@tanstack/react-router';

/** Older versions, 1.120 and 1.150 among them, keep the promise under this name. */
type OlderRouter = { commitLocationPromise?: { resolve?: () => void } };

/**
 * Resolves the promise of a `navigate()` that was stopped. The router does that only at the end of a load, so whatever
 * awaits it would wait for ever. The promise is private; if a later version moves it again, this does nothing.
 */
export function settleNavigation(router: AnyRouter & OlderRouter): void {
  // The load in hand will resolve it. Doing so now would also resolve that load's own `navigate()`, too early.
  if (router.state.isLoading) return;
  const promise = router._commitPromise ?? router.commitLocationPromise;
  promise?.resolve?.();
}
