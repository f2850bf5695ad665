import { isTornDown } from '../../base/environment/isTornDown.ts';
import { isInstant, runInAct, testHooks } from '../../base/environment/testHooks.ts';
import { listen, stopAll } from '../../base/events/listen.ts';
import { warn } from '../../base/report/warn.ts';
import { startTimeout, type TimeoutHandle } from '../../base/time/timeouts.ts';
import type { ToastView } from '../../parts/toast/provider/ToastView.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import { PlainToasts } from './PlainToasts.tsx';

/** How long a toast waits for the full view. A request that hangs may not fail for minutes. */
const PATIENCE_MS = 2000;
/** Safari does not say when it is idle, so this stands for the end of a page's start. */
const ASSUMED_IDLE_MS = 1000;

const plainView: ToastView = { Viewport: PlainToasts };

async function importView(): Promise<ToastView> {
  try {
    return (await import('../../parts/toast/provider/fullView.ts')).fullView;
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      warn('The code that draws toasts did not load, so they are shown plainly. Check the network.', error);
    }
    return plainView;
  }
}

function whenIdle(work: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const handle = requestIdleCallback(work);
    return () => cancelIdleCallback(handle);
  }
  const timeout = startTimeout(work, ASSUMED_IDLE_MS);
  return () => clearTimeout(timeout);
}

/**
 * Gives the full view once it has loaded, and the plain one for as long as that fails or keeps a toast waiting. It tries
 * when the browser is idle, whenever toasts begin to come, and on coming online. It returns the function that stops.
 */
export function loadView(onView: (view: ToastView) => void): () => void {
  let isStopped = false;
  let hadToasts = false;
  let patience: TimeoutHandle | undefined;

  async function load(): Promise<void> {
    if (process.env.NODE_ENV !== 'production' && isInstant()) {
      stop();
      return runInAct(() => onView(testHooks().toastView as ToastView));
    }
    const view = await importView();
    if (isStopped || (process.env.NODE_ENV !== 'production' && isTornDown())) return;
    if (view !== plainView) stop();
    onView(view);
  }

  function loadForToasts(): void {
    const hasToasts = store.state.entries.size > 0;
    if (hasToasts && !hadToasts) {
      patience ??= startTimeout(() => onView(plainView), PATIENCE_MS);
      void load();
    }
    hadToasts = hasToasts;
  }

  const stopTrying = stopAll(whenIdle(load), store.subscribe(loadForToasts), listen(window, 'online', load));

  function stop(): void {
    isStopped = true;
    clearTimeout(patience);
    stopTrying();
  }

  if (process.env.NODE_ENV !== 'production' && isInstant()) void load();
  else loadForToasts();
  return stop;
}
