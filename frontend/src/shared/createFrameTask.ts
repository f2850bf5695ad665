import { startTimeout, type TimeoutHandle } from './timeouts.ts';

/** A hidden tab gets no frames, so a timer stands in for them. */
const HIDDEN_TAB_MS = 100;

/** Work that runs once in the next frame, however often it is requested. */
export interface FrameTask {
  request: () => void;
  cancel: () => void;
}

/** Makes a frame task. */
export function createFrameTask(work: () => void): FrameTask {
  let pending: { frame: number; timeout: TimeoutHandle } | undefined;

  function cancel(): void {
    if (!pending) return;
    // Some test environments have no animation frames.
    globalThis.cancelAnimationFrame?.(pending.frame);
    clearTimeout(pending.timeout);
    pending = undefined;
  }

  function run(): void {
    cancel();
    work();
  }

  function request(): void {
    pending ??= { frame: globalThis.requestAnimationFrame?.(run), timeout: startTimeout(run, HIDDEN_TAB_MS) };
  }

  return { request, cancel };
}
