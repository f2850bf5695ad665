import type { TimeoutHandle } from '../../shared/timeouts.ts';
import { store } from './sharedStore.ts';

/** A hidden tab gets no frames, so a timer stands in for them. */
const HIDDEN_TAB_MS = 100;

/** Calls the listener at most once a frame after the store changes, and returns the unsubscribe. */
export function subscribeByFrame(listener: () => void): () => void {
  let pending: { frame: number; timeout: TimeoutHandle } | undefined;

  function cancel(): void {
    if (!pending) return;
    // Some test environments have no animation frames.
    globalThis.cancelAnimationFrame?.(pending.frame);
    clearTimeout(pending.timeout);
    pending = undefined;
  }

  function flush(): void {
    cancel();
    listener();
  }

  const unsubscribe = store.subscribe(() => {
    pending ??= {
      frame: globalThis.requestAnimationFrame?.(flush),
      timeout: setTimeout(flush, HIDDEN_TAB_MS),
    };
  });

  return () => {
    unsubscribe();
    cancel();
  };
}
