import { isInstant, runInAct } from '../environment/testHooks.ts';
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

  return process.env.NODE_ENV === 'production'
    ? { request, cancel }
    : unlessInstant({ request, cancel }, work);
}

/** While a test has made all instant, the end of its `act` stands in for the frame. */
function unlessInstant(task: FrameTask, work: () => void): FrameTask {
  let isDue = false;

  function cancel(): void {
    isDue = false;
    task.cancel();
  }

  function runIfDue(): void {
    if (!isDue) return;
    cancel();
    work();
  }

  function request(): void {
    if (!isInstant()) return task.request();
    isDue = true;
    runInAct(runIfDue);
  }

  return { request, cancel };
}
