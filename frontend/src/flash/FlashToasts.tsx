'use client';
import { useEffect } from 'react';
import { toast } from '../toast/api/toast.ts';
import { takeFlashCookies } from './cookieJar.ts';
import { readFlash } from './readFlash.ts';
import { watchFlashCookie } from './watchFlashCookie.ts';

function showFlashToasts(): void {
  for (const { type = 'default', title, description } of takeFlashCookies().flatMap(readFlash)) {
    const show = type === 'default' ? toast : toast[type];
    show(title, { description });
  }
}

/** Shows the toasts that a server has left in the flash cookie, once each. Render it once, beside your provider. */
export function FlashToasts(): null {
  useEffect(() => {
    // A page that the browser renders ahead of a click may never be seen. It gets its turn when it becomes visible.
    const isPrerendering = 'prerendering' in document && document.prerendering;
    if (!isPrerendering) showFlashToasts();
    return watchFlashCookie(showFlashToasts);
  }, []);
  return null;
}
