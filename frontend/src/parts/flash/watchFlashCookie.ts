/**
 * Every tab of a site sees a new cookie, and the toast belongs in the one whose request brought it. So each tab waits
 * before it takes the cookie, and the more it looks like that one, the shorter it waits.
 */
import { hasLayout } from '../../base/environment/hasLayout.ts';
import { listen, stopAll } from '../../base/events/listen.ts';
import { startTimeout, type TimeoutHandle } from '../../base/time/timeouts.ts';
import { peekFlashCookies } from './cookieJar.ts';
import { FLASH_COOKIE_NAME } from './flashFormat.ts';
import { connectToOtherTabs } from './otherTabs.ts';
import { watchLeaving } from './watchLeaving.ts';

/** After a request of its own. Even then the app gets a moment in which to answer it by loading another page. */
const AFTER_OWN_REQUEST_MS = 100;
/** When only the cookie says that something has happened. */
const AFTER_COOKIE_CHANGE_MS = 400;
/** A redirect sets its cookie while the old page is still there. So does a download, after which no page comes. */
const WHILE_LEAVING_MS = 2000;
/** The other tab's next page has yet to load and run its scripts. Or that tab was being closed. */
const WHILE_OTHER_TAB_LEAVES_MS = 10_000;
const EXTRA_WITHOUT_FOCUS_MS = 150;
const POLL_MS = 250;

/** Each wait counts from when the cookie came, so it does not matter how long the server took to send it. */
interface WaitingCookie {
  seenAt: number;
  /** When the first request of this page ended with the cookie there. */
  ownRequestAt?: number;
}

/** Resource timing reports each request of this page as it ends, whichever client or router made it. */
function onRequestEnd(listener: () => void): () => void {
  if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return () => {};
  const observer = new PerformanceObserver(listener);
  observer.observe({ type: 'resource' });
  return () => observer.disconnect();
}

function onCookieChange(listener: () => void): () => void {
  // Older browsers have no `cookieStore`, and nor does any page that is served over plain HTTP. happy-dom has one
  // that misses what is written to `document.cookie`.
  const { cookieStore } = window as { cookieStore?: CookieStore };
  if (!cookieStore || (process.env.NODE_ENV !== 'production' && !hasLayout())) {
    let timeout = startTimeout(function poll() {
      timeout = startTimeout(poll, POLL_MS);
      listener();
    }, POLL_MS);
    return () => clearTimeout(timeout);
  }

  const stopListening = listen(cookieStore, 'change', listener);
  // The browser starts to report changes a moment later. It has by the time that it answers a question asked after.
  let isWatching = true;
  cookieStore.get(FLASH_COOKIE_NAME).then(
    () => isWatching && listener(),
    () => {},
  );
  return stopAll(stopListening, () => (isWatching = false));
}

/**
 * Calls `take` whenever a flash cookie has come that this page should show, and tells it whether the page may yet be
 * replaced by one that is loading. It returns the function that stops.
 */
export function watchFlashCookie(take: (page: { isLeaving: boolean }) => void): () => void {
  let cookie: WaitingCookie | undefined;
  let timeout: TimeoutHandle | undefined;
  let isLeaving = false;
  /** Set while another tab is leaving. If the person works in this one meanwhile, its own requests bring toasts too. */
  let otherDeparture: { isThisTabUsed: boolean } | undefined;

  function dueAt({ seenAt, ownRequestAt = Infinity }: WaitingCookie): number {
    if (isLeaving) return seenAt + WHILE_LEAVING_MS;
    const afterOwnRequest = ownRequestAt + AFTER_OWN_REQUEST_MS;
    if (!otherDeparture) return Math.min(afterOwnRequest, seenAt + AFTER_COOKIE_CHANGE_MS);
    return Math.min(
      otherDeparture.isThisTabUsed ? afterOwnRequest : Infinity,
      seenAt + WHILE_OTHER_TAB_LEAVES_MS,
    );
  }

  function review({ isOwnRequest = false } = {}): void {
    clearTimeout(timeout);
    const now = performance.now();
    cookie = document.hidden || peekFlashCookies().length === 0 ? undefined : (cookie ?? { seenAt: now });
    if (!cookie) return;
    if (isOwnRequest) cookie.ownRequestAt ??= now;
    timeout = startTimeout(takeNow, dueAt(cookie) - now + (document.hasFocus() ? 0 : EXTRA_WITHOUT_FOCUS_MS));
  }

  function takeNow(): void {
    cookie = undefined;
    take({ isLeaving });
    if (isLeaving) otherTabs.tell('arrived');
    isLeaving = false;
    otherDeparture = undefined;
  }

  function onLeaving(): void {
    isLeaving = true;
    otherTabs.tell('leaving');
    review();
  }

  /** A tab that the person has just turned to is as likely a place as one that has made a request. */
  function onVisibilityChange(): void {
    otherDeparture = undefined;
    review({ isOwnRequest: true });
  }

  /** The departure is over, and Back may restore the page as it is now. */
  function onGone(): void {
    isLeaving = false;
    cookie = undefined;
    clearTimeout(timeout);
  }

  function onUse(): void {
    if (otherDeparture) otherDeparture.isThisTabUsed = true;
  }

  const otherTabs = connectToOtherTabs((news) => {
    otherDeparture = news === 'leaving' ? { isThisTabUsed: false } : undefined;
    review();
  });

  return stopAll(
    onRequestEnd(() => review({ isOwnRequest: true })),
    onCookieChange(() => review()),
    watchLeaving(onLeaving),
    listen(document, 'visibilitychange', onVisibilityChange),
    listen(window, 'pagehide', onGone),
    listen(window, ['pointerdown', 'keydown'], onUse, { capture: true }),
    otherTabs.stop,
    () => clearTimeout(timeout),
  );
}
