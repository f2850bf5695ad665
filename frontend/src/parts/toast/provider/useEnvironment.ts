'use client';
import { useLayoutEffect, useState, type RefObject } from 'react';
import { observeAncestors } from '../../../base/dom/ancestors.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { DARK, THEMED } from '../../../base/theme/themeSelectors.ts';
import type { Settings } from './settings.ts';

/** What the page around a provider decides. */
export interface Environment {
  isDark: boolean;
  isRtl: boolean;
  /** Whether left and right are swapped. */
  isMirrored: boolean;
  isMobile: boolean;
}

/** Follows the theme, direction and width live. `marker` stands where the provider is in the page. */
export function useEnvironment(settings: Settings, marker: RefObject<Element | null>): Environment {
  const { theme = 'dark', dir = 'auto', mobileBreakpoint = 600, mirrorsInRtl } = settings;
  const [isDark, setDark] = useState(true);
  const [isRtl, setRtl] = useState(false);
  const [isMobile, setMobile] = useState(false);

  useLayoutEffect(() => {
    // jsdom has no matchMedia.
    const narrowWindow = globalThis.matchMedia?.(`(width < ${mobileBreakpoint}px)`);
    const darkSystem = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
    const place = marker.current ?? document.body;

    function read(): void {
      const isPageDark = place.closest(THEMED)?.matches(DARK) ?? darkSystem?.matches ?? false;
      const pageDir = place.closest('[dir]')?.getAttribute('dir');
      setDark(theme === 'system' ? isPageDark : theme !== 'light');
      setRtl((dir === 'auto' ? pageDir : dir) === 'rtl');
      setMobile(narrowWindow?.matches ?? false);
    }

    const observer = new MutationObserver(read);
    observeAncestors(observer, place, { attributeFilter: ['class', 'data-theme', 'dir'] });
    read();
    return stopAll(listen(narrowWindow, 'change', read), listen(darkSystem, 'change', read), () =>
      observer.disconnect(),
    );
  }, [theme, dir, mobileBreakpoint, marker]);

  return { isDark, isRtl, isMirrored: isRtl && mirrorsInRtl, isMobile };
}
