import { isVisible } from '../dom/isVisible.ts';
import { listen } from '../events/listen.ts';
import { swallow } from '../events/swallow.ts';
import { focusedIn } from '../focus/focusedIn.ts';
import { canAnimate } from '../motion/play.ts';
import { stopVariant } from '../motion/playVariant.ts';
import { copyCanvases } from './copyCanvases.ts';
import { keepInPlace } from './keepInPlace.ts';
import { leaveTopLayer, pauseMedia } from './quiet.ts';
import { undoCleanUps } from './undoCleanUps.ts';
import { createWithdrawal } from './withdrawal.ts';

/** An element that React has let go of, and that stays on screen for its exit. */
export interface Picture {
  element: HTMLElement;
  /** Whether React did let go of it, and it is still there. */
  isShown: () => boolean;
  /** Takes it away. An element that React has kept is left alone. */
  remove: () => void;
}

/**
 * Call this just before the commit in which React removes an element. Its components unmount as they would with no
 * animation, and its DOM stays, looking as it did and taking part in nothing. There is no picture where nobody would
 * see it. `onKept` runs at the moment of the removal, before the effects of whatever comes next.
 */
export function takePicture(element: HTMLElement, onKept?: () => void): Picture | undefined {
  return canAnimate(element.ownerDocument) && isVisible(element) ? keepAsPicture(element, onKept) : undefined;
}

/** `takePicture`, whether or not anyone would see it. */
export function keepAsPicture(element: HTMLElement, onKept?: () => void): Picture {
  let phase: 'awaited' | 'shown' | 'over' = 'awaited';

  // Layout effects are cleaned up before React removes anything, so these two cannot wait for that.
  const showCanvasCopies = copyCanvases(element);
  const withdrawal = createWithdrawal(element);
  const stopUndoing = undoCleanUps(element, withdrawal);

  function keep(): boolean {
    if (phase !== 'awaited') return false;
    phase = 'shown';
    // React hears no events just now, so the app gets no `onBlur` that a removal would not have sent.
    (focusedIn(element) as HTMLElement | undefined)?.blur();
    leaveTopLayer(element);
    element.inert = true;
    // Testing tools go by this, and not by `inert`.
    element.setAttribute('aria-hidden', 'true');
    element.setAttribute('data-cue-picture', '');
    showCanvasCopies();
    withdrawal.withdraw(element);
    // The click that removed a form may be on its submit button. With no handler left, the browser would load a page.
    listen(element, 'submit', swallow, { capture: true });
    // As after a removal, a player that the app moves elsewhere at once plays on.
    queueMicrotask(() => pauseMedia(element));
    onKept?.();
    return true;
  }

  function remove(): void {
    stopUndoing();
    if (phase === 'shown') {
      element.remove();
      stopVariant(element);
      withdrawal.restoreAll();
    }
    phase = 'over';
  }

  keepInPlace(element, keep);
  return { element, isShown: () => phase === 'shown', remove };
}
