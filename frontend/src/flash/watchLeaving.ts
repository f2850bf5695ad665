import { FLASH_COOKIE_NAME } from '../server/flashFormat.ts';
import { listen, stopAll } from '../shared/listen.ts';

/** No event says that a departure was called off, or became a download. After this long it is taken to have been. */
const MAX_DEPARTURE_MS = 10_000;

/** Whether a form is about to load a new page. iOS sends no `beforeunload`, so there this is the only sign. */
function loadsPage({ defaultPrevented, target }: SubmitEvent): boolean {
  const form = target as HTMLFormElement;
  return (
    !defaultPrevented && form.getAttribute('method') !== 'dialog' && form.getAttribute('target') !== '_blank'
  );
}

/**
 * Follows whether the browser is loading another page of the site. A redirect sets its cookie while the old page is
 * still there, and a toast shown in that page would go with it. Tabs tell each other, or a second window would take
 * the toast meanwhile. `onStay` runs when the wait is over and this page is still here.
 */
export function watchLeaving(onStay: () => void): { isLeaving: () => boolean; stop: () => void } {
  let timeout: ReturnType<typeof setTimeout> | undefined;

  const otherTabs = globalThis.BroadcastChannel ? new BroadcastChannel(FLASH_COOKIE_NAME) : undefined;

  function markLeaving(): void {
    clearTimeout(timeout);
    timeout = setTimeout(endLeaving, MAX_DEPARTURE_MS);
  }

  function announceLeaving(): void {
    markLeaving();
    otherTabs?.postMessage('leaving');
  }

  function endLeaving(): void {
    if (timeout === undefined) return;
    clearTimeout(timeout);
    timeout = undefined;
    onStay();
  }

  otherTabs?.postMessage('arrived');
  const stop = stopAll(
    listen(window, 'beforeunload', announceLeaving),
    listen<SubmitEvent>(window, 'submit', (event) => {
      if (loadsPage(event)) announceLeaving();
    }),
    listen<MessageEvent>(otherTabs, 'message', ({ data }) =>
      data === 'leaving' ? markLeaving() : endLeaving(),
    ),
    listen(window, ['pointerdown', 'keydown', 'pageshow', 'visibilitychange'], endLeaving, { capture: true }),
    () => otherTabs?.close(),
    () => clearTimeout(timeout),
  );
  return { isLeaving: () => timeout !== undefined, stop };
}
