'use client';
import type { AnyRouter } from '@tanstack/react-router';
import { useRef, useState } from 'react';
import { canAnimate } from '../../motion/play.ts';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { useLatest } from '../../shared/useLatest.ts';
import { delayPageSwap } from './delayPageSwap.ts';

/** The router is ready to show the page at `href`, and waits until `release` is called. */
interface Hold {
  href: string;
  released: Promise<void>;
  release: () => void;
}

function createHold(href: string): Hold {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  return { href, released, release };
}

interface ExitOptions {
  /** Where the router is going, or is. */
  href: string;
  /** The path of the page on screen. */
  shownPath: string;
  /** Whether the page at `href` has another key than the one on screen. */
  isOutdated: boolean;
}

/** Plays the exit once the next page is ready, and keeps the router waiting until it ends. */
export function useExitBeforeSwap(
  router: AnyRouter,
  options: ExitOptions,
): { leaving: boolean; onExited: () => void } {
  const latest = useLatest(options);
  const [hold, setHold] = useState<Hold>();
  // The router can ask twice before React has rendered once.
  const newestHold = useRef<Hold>(undefined);
  // A navigation that overtakes this one brings the page back, until its own page is ready.
  const leaving = hold?.href === options.href && options.isOutdated;

  useClientLayoutEffect(() => {
    const stopDelaying = delayPageSwap(router, () => {
      const { href, pathname } = router.latestLocation;
      // React may not have rendered the new location yet, so any new path waits for that.
      const mayBeNewPage = latest.current.isOutdated || pathname !== latest.current.shownPath;
      if (!mayBeNewPage || !canAnimate()) return undefined;
      if (newestHold.current?.href !== href) {
        newestHold.current?.release();
        newestHold.current = createHold(href);
        setHold(newestHold.current);
      }
      return newestHold.current.released;
    });
    return () => {
      stopDelaying();
      newestHold.current?.release();
    };
  }, [router, latest]);

  useClientLayoutEffect(() => {
    if (!hold || leaving) return;
    hold.release();
    if (newestHold.current !== hold) return;
    newestHold.current = undefined;
    setHold(undefined);
  }, [hold, leaving]);

  return { leaving, onExited: () => hold?.release() };
}
