/**
 * Every tab of a site sees a new cookie, and the toast belongs in the one whose request brought it. So each tab waits
 * before it takes the cookie, and the more it looks like that one, the shorter it waits.
 */
import { listen, stopAll } from '../shared/listen.ts';
import { peekFlashCookies } from './cookieJar.ts';
import { watchLeaving } from './watchLeaving.ts';

/** After a request of its own. Even then the app gets a moment in which to answer it by loading another page. */
const AFTER_OWN_REQUEST_MS = 100;
/** When only the cookie says that something has happened. */
const AFTER_COOKIE_CHANGE_MS = 400;
const EXTRA_WITHOUT_FOCUS_MS = 150;
const POLL_MS = 250;

/** Resource timing reports each request of this page as it ends, whichever client or router made it. */
function onRequestEnd(listener: () => void): () => void {
  if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return () => {};
  const observer = new PerformanceObserver(listener);
  observer.observe({ type: 'resource' });
  return () => observer.disconnect();
}

function onCookieChange(listener: () => void): () => void {
  // Older browsers have no `cookieStore`, and nor does any page that is served over plain HTTP.
  const { cookieStore } = window as { cookieStore?: EventTarget };
  if (cookieStore) return listen(cookieStore, 'change', listener);
  const interval = setInterval(listener, POLL_MS);
  return () => clearInterval(interval);
}

/** Calls `take` whenever a flash cookie has come that this page should show. It returns the function that stops. */
export function watchFlashCookie(take: () => void): () => void {
  let due: { at: number; timeout: ReturnType<typeof setTimeout> } | undefined;
  const departure = watchLeaving(() => takeAfter(AFTER_OWN_REQUEST_MS));
  const canShow = (): boolean => !document.hidden && !departure.isLeaving();

  function takeAfter(wait: number): void {
    if (!canShow() || peekFlashCookies().length === 0) return;
    const delay = document.hasFocus() ? wait : wait + EXTRA_WITHOUT_FOCUS_MS;
    const at = performance.now() + delay;
    if (due && due.at <= at) return;
    clearTimeout(due?.timeout);
    due = { at, timeout: setTimeout(takeNow, delay) };
  }

  function takeNow(): void {
    due = undefined;
    if (canShow()) take();
  }

  return stopAll(
    onRequestEnd(() => takeAfter(AFTER_OWN_REQUEST_MS)),
    onCookieChange(() => takeAfter(AFTER_COOKIE_CHANGE_MS)),
    listen(document, 'visibilitychange', () => takeAfter(AFTER_OWN_REQUEST_MS)),
    departure.stop,
    () => clearTimeout(due?.timeout),
  );
}
