import type { TimeoutHandle } from '../../shared/timeouts.ts';
import { store } from './sharedStore.ts';

/** A hidden tab has no frames. */
const NO_FRAME_MS = 100;

/** Calls the listener at most once a frame after the store changes, and returns the unsubscribe. */
export function subscribeByFrame(listener: () => void): () => void {
  let frame: number;
  let timeout: TimeoutHandle | undefined;

  function cancel(): void {
    globalThis.cancelAnimationFrame?.(frame);
    clearTimeout(timeout);
    timeout = undefined;
  }

  function flush(): void {
    cancel();
    listener();
  }

  const unsubscribe = store.subscribe(() => {
    if (timeout) return;
    timeout = setTimeout(flush, NO_FRAME_MS);
    frame = globalThis.requestAnimationFrame?.(flush);
  });

  return () => {
    unsubscribe();
    cancel();
  };
}
