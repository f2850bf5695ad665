import { flushSync } from 'react-dom';
import { hasLayout } from '../../../base/environment/hasLayout.ts';
import { isInstant, runInAct } from '../../../base/environment/testHooks.ts';
import { afterPageCapture } from '../../../base/motion/exitStep.ts';
import { isMotionReduced } from '../../../base/motion/preference.ts';
import { createFrameTask } from '../../../base/time/createFrameTask.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { EMPTY_SNAPSHOT } from '../provider/useSnapshot.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Provider, Slot, SlotSnapshot } from '../store/model.ts';
import { isDismissible } from '../store/optionOf.ts';
import { endExit } from '../store/screen.ts';
import { store } from '../store/sharedStore.ts';
import { takeSnapshot } from '../store/snapshot.ts';
import { replaceDirectToast } from './directToasts.ts';
import { isInstantSlot } from './InstantLists.tsx';
import { releaseItem, requestItem, skipItemsExit } from './sonnerItems.tsx';
import { stackOf } from './stackOf.ts';

/** The length of the built-in exits in `transitions.css`. */
const EXIT_MS = 200;

/** What drawing depends on, apart from the store. */
export interface DrawingInputs {
  viewport: ViewportContextValue;
  /** The id of the sonner `<Toaster>` that holds our items. */
  toasterId: string | undefined;
}

function waitForExit(
  { slot, toast, isMeasuring }: SlotSnapshot,
  viewport: ViewportContextValue,
  done: () => void,
): void {
  // The second turn comes after React has rendered the card as leaving, which is when it hands focus on.
  if (process.env.NODE_ENV !== 'production' && isInstant()) return runInAct(() => runInAct(done));
  const transition = toast.transition ?? viewport.settings.defaults.transition;
  const card = document.getElementById(slot.key);
  if (card && !isMeasuring && typeof transition === 'object' && transition?.exit) {
    transition.exit(card, stackOf(toast, viewport), done);
  } else {
    // A timer rather than an animation event, which a hidden tab or jsdom never sends.
    startTimeout(done, isMeasuring || isMotionReduced() ? 0 : EXIT_MS);
  }
}

/** Once a frame, brings the screen up to date with the store. It returns the function that stops. */
export function startDrawing(provider: Provider, getInputs: () => DrawingInputs): () => void {
  const phaseOf = new Map<Slot, 'shown' | 'leaving'>();
  const nextDraw = createFrameTask(() =>
    afterPageCapture(() => draw({ waitForSonner: !isWaitingForSonner })),
  );
  let isWaitingForSonner = false;

  function remove(slot: Slot): void {
    if (!phaseOf.has(slot)) return;
    phaseOf.delete(slot);
    if (process.env.NODE_ENV !== 'production' && !hasLayout()) skipItemsExit(slot);
    releaseItem(slot);
    endExit(store.state, slot, () => flushSync(() => draw({ waitForSonner: false })));
    if (phaseOf.size === 0) getInputs().viewport.announcer.clear();
  }

  function draw({ waitForSonner }: { waitForSonner: boolean }): void {
    const { viewport, toasterId } = getInputs();
    const snapshot = takeSnapshot(store.state, provider) ?? EMPTY_SNAPSHOT;
    let hasNewItems = false;

    for (const current of snapshot.slots) {
      const { slot, toast, isLeaving } = current;
      if (phaseOf.get(slot) === 'leaving') continue;
      if (!phaseOf.has(slot)) replaceDirectToast(toast);
      phaseOf.set(slot, isLeaving ? 'leaving' : 'shown');
      if (isLeaving) {
        waitForExit(current, viewport, () => afterPageCapture(() => remove(slot)));
      } else if (!toast.anchor) {
        if (process.env.NODE_ENV !== 'production' && isInstantSlot(slot)) continue;
        const options = {
          toasterId,
          position: stackOf(toast, viewport),
          dismissible: isDismissible(slot.entry),
        };
        if (requestItem(slot, options) === 'requested') hasNewItems = true;
      }
    }

    // sonner mounts and measures each new item in tasks of its own, after this frame. Empty items are cheap to measure,
    // so the cards wait for the next frame, which is the first that could show them anyway. They never wait for two.
    isWaitingForSonner = hasNewItems && waitForSonner;
    if (isWaitingForSonner) nextDraw.request();
    else viewport.snapshot.set(snapshot);
  }

  const unsubscribe = store.subscribe(nextDraw.request);
  return () => {
    unsubscribe();
    nextDraw.cancel();
    for (const slot of phaseOf.keys()) releaseItem(slot);
    phaseOf.clear();
  };
}
