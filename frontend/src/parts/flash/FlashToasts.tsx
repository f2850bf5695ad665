'use client';
import { useEffect } from 'react';
import { listen, stopAll } from '../../base/events/listen.ts';
import { toast } from '../toast/api/toast.ts';
import type { ToastId } from '../toast/types.ts';
import { putBackFlashCookie, takeFlashCookies } from './cookieJar.ts';
import { readFlash } from './readFlash.ts';
import { watchFlashCookie } from './watchFlashCookie.ts';
import { watchLeaving } from './watchLeaving.ts';

/** A cookie's value, and the toasts that it made. */
interface Flash {
  value: string;
  ids: ToastId[];
}

function showFlashes(): Flash[] {
  return takeFlashCookies().map((value) => ({
    value,
    ids: readFlash(value).map(({ type = 'default', title, description }) =>
      (type === 'default' ? toast : toast[type])(title, { description }),
    ),
  }));
}

/** Gives the next page the toasts that are still showing, and leaves none behind for Back to find. */
function passOn({ value, ids }: Flash): void {
  const unfinished = ids.filter((id) => toast.isActive(id));
  if (unfinished.length > 0) putBackFlashCookie(value);
  for (const id of unfinished) toast.dismiss(id);
}

/** Shows the toasts that a server has left in the flash cookie, once each. Render it once, beside your provider. */
export function FlashToasts(): null {
  useEffect(() => {
    // A page that the browser renders ahead of a click may never be seen. It gets its turn when it becomes visible.
    const isPrerendering = 'prerendering' in document && document.prerendering;
    if (!isPrerendering) showFlashes();

    /** What is showing here because the page that it was meant for is slow, or will never come. */
    let shownEarly: Flash[] = [];
    return stopAll(
      watchFlashCookie(({ isLeaving }) => {
        const flashes = showFlashes();
        if (isLeaving) shownEarly = flashes;
      }),
      watchLeaving(() => (shownEarly = [])),
      listen(window, 'pagehide', () => shownEarly.splice(0).forEach(passOn)),
    );
  }, []);
  return null;
}
