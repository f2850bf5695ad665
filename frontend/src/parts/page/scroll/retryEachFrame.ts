import { listen } from '../../../base/events/listen.ts';

/** How long a page gets to load the content that it should be scrolled to. */
const PATIENCE_MS = 5000;
/** Scroll positions are fractional, and heights are not. */
export const TOLERANCE_PX = 2;

const SIGNS_OF_A_PERSON = ['wheel', 'touchstart', 'keydown', 'pointerdown'];

/** Whether a scroller can go no further down. */
export function isAtEnd({ scrollTop, scrollHeight, clientHeight }: Element): boolean {
  return scrollHeight - clientHeight - scrollTop < TOLERANCE_PX;
}

/** Notes where a scroller is, and returns a check of whether someone has scrolled it since. */
function markPosition(scroller: Element): () => boolean {
  const { scrollTop, scrollHeight } = scroller;
  return () => {
    const hasMoved = Math.abs(scroller.scrollTop - scrollTop) >= TOLERANCE_PX;
    // The browser moves it too: to keep its place as content changes, and to the end of a page that is too short.
    const keptItsPlace = scrollTop > 0 && scroller.scrollHeight !== scrollHeight;
    return hasMoved && !keptItsPlace && !isAtEnd(scroller);
  };
}

interface RetryOptions {
  getScroller: () => Element;
  /** Runs when an attempt has worked, the person has taken over, or the time is up. */
  onEnd: () => void;
}

/**
 * Repeats an attempt to scroll, and returns the function that stops. It goes by frames because content can arrive
 * without resizing anything, and because a tab that was opened in the background should not use up its time there.
 */
export function retryEachFrame(attempt: () => boolean, { getScroller, onEnd }: RetryOptions): () => void {
  let wasScrolled = markPosition(getScroller());
  let deadline: number | undefined;
  let request = requestAnimationFrame(retry);
  const stopListening = listen(window, SIGNS_OF_A_PERSON, onEnd, { capture: true, passive: true });

  function retry(now: number): void {
    deadline ??= now + PATIENCE_MS;
    if (now > deadline || wasScrolled() || attempt()) return onEnd();
    wasScrolled = markPosition(getScroller());
    request = requestAnimationFrame(retry);
  }

  return () => {
    cancelAnimationFrame(request);
    stopListening();
  };
}
