'use client';
import { useLayoutEffect, useState, type RefObject } from 'react';
import { listen, observeAncestors, stopAll } from '../../shared/listen.ts';
import { DARK, THEMED } from '../../shared/theme.ts';
import type { Settings } from './settings.ts';

/** What the page around a provider decides. */
export interface Environment {
  dark: boolean;
  rtl: boolean;
  mobile: boolean;
}

/** Follows the theme, direction and width live. `marker` stands where the provider is in the page. */
export function useEnvironment(
  { theme = 'dark', dir = 'auto', mobileBreakpoint = 600 }: Settings,
  marker: RefObject<Element | null>,
): Environment {
  const [dark, setDark] = useState(true);
  const [rtl, setRtl] = useState(false);
  const [mobile, setMobile] = useState(false);

  useLayoutEffect(() => {
    const narrow = globalThis.matchMedia?.(`(width < ${mobileBreakpoint}px)`);
    const darkSystem = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
    const place = marker.current ?? document.body;

    function read(): void {
      const themed = place.closest(THEMED);
      setDark(theme === 'system' ? (themed?.matches(DARK) ?? !!darkSystem?.matches) : theme !== 'light');
      setRtl((dir === 'auto' ? place.closest('[dir]')?.getAttribute('dir') : dir) === 'rtl');
      setMobile(!!narrow?.matches);
    }

    const observer = new MutationObserver(read);
    observeAncestors(observer, place, {
      attributeFilter: ['class', 'data-theme', 'dir'],
    });
    read();
    return stopAll(listen(narrow, 'change', read), listen(darkSystem, 'change', read), () =>
      observer.disconnect(),
    );
  }, [theme, dir, mobileBreakpoint, marker]);

  return { dark, rtl, mobile };
}
