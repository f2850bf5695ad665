import type { RefObject } from 'react';
import { listen, stopAll } from '../../shared/listen.ts';
import { pageOf } from '../../shared/pageOf.ts';
import { jumpTo, scrollerOf } from '../scrollerOf.ts';
import { saveTop, savedTop } from './savedTop.ts';

/** How long a page gets to load enough content for the position it is owed. */
const PATIENCE_MS = 5000;

/** Remembers where each page was scrolled to, and takes a page there. */
export interface PageScroll {
  /** Takes restoration over from the browser, which would scroll the old page during its exit. */
  watch: () => () => void;
  /** Names the history entry that is on screen. */
  setEntry: (id: unknown, samePage: boolean) => void;
  arrive: (returning: boolean | undefined, toTop: boolean, restore: boolean) => void;
  stopWaiting: () => void;
}

let watchers = 0;
let browserMode: ScrollRestoration;

function hashTarget(): HTMLElement | null {
  const id = location.hash.slice(1);
  try {
    return id ? document.getElementById(decodeURIComponent(id)) : null;
  } catch {
    // A stray percent sign.
    return null;
  }
}

/** Makes the scroll memory of one `PageTransition`. */
export function createPageScroll(frame: RefObject<HTMLElement | null>): PageScroll {
  const positions = new Map<unknown, number>();
  let entry: unknown;
  let page: string | undefined;
  let poppedTo: string | undefined;
  // Kept, because StrictMode starts watching twice.
  let topBeforeReload: number | undefined;
  let stop: (() => void) | undefined;

  const scroller = (): Element => scrollerOf(frame.current?.parentElement ?? document.body);

  function stopWaiting(): void {
    stop?.();
    stop = undefined;
  }

  function remember({ target }: Event): void {
    const scrolled = target === document ? document.scrollingElement : (target as Element);
    if (stop || scrolled !== scroller()) return;
    // During an exit the address is already the next page's.
    for (const key of page === pageOf(location) ? [entry, location.href] : [entry]) {
      positions.set(key, scrolled.scrollTop);
    }
  }

  /** Tries again as the page grows, until it works or the person takes over. */
  function persist(attempt: () => unknown): void {
    if (attempt() || !globalThis.ResizeObserver) return;
    const observer = new ResizeObserver(() => attempt() && stopWaiting());
    const timeout = setTimeout(stopWaiting, PATIENCE_MS);
    observer.observe(frame.current!);
    stop = stopAll(
      listen(window, ['wheel', 'touchstart', 'keydown', 'pointerdown'], stopWaiting, { passive: true }),
      () => {
        observer.disconnect();
        clearTimeout(timeout);
      },
    );
  }

  function goTo(top: number): boolean {
    const element = scroller();
    jumpTo(element, top);
    return Math.abs(element.scrollTop - top) < 2;
  }

  function goToHash(): boolean {
    const target = hashTarget();
    // Measured at rest, or the entry's slide would be scrolled in as well. Only !important outranks an animation.
    frame.current?.style.setProperty('transform', 'none', 'important');
    target?.scrollIntoView?.();
    frame.current?.style.removeProperty('transform');
    return !!target;
  }

  function onPopState(): void {
    poppedTo = location.href;
    // Back within one page plays no transition, so nothing else would scroll.
    if (page === pageOf(location) && !goToHash() && positions.has(poppedTo)) goTo(positions.get(poppedTo)!);
  }

  return {
    stopWaiting,

    setEntry(id, samePage) {
      // A change of query makes an entry that starts where the page is.
      if (samePage && page && !positions.has(id)) positions.set(id, positions.get(entry) ?? 0);
      entry = id;
      page ??= pageOf(location);
    },

    arrive(returning = poppedTo === location.href, toTop, restore) {
      stopWaiting();
      page = pageOf(location);
      poppedTo = undefined;
      topBeforeReload = 0;
      if (returning) {
        const top = positions.get(entry) ?? positions.get(location.href) ?? 0;
        if (restore) persist(() => goTo(top));
      } else if (toTop) {
        positions.set(entry, 0).set(location.href, 0);
        goTo(0);
        if (/^#[^/]/.test(location.hash)) persist(goToHash);
      }
    },

    watch() {
      if (!watchers++) browserMode = history.scrollRestoration;
      history.scrollRestoration = 'manual';
      topBeforeReload ??= savedTop();
      if (topBeforeReload) persist(() => goTo(topBeforeReload!));
      return stopAll(
        listen(document, 'scroll', remember, { capture: true, passive: true }),
        listen(window, 'popstate', onPopState),
        listen(window, 'pagehide', () => saveTop(scroller().scrollTop)),
        () => --watchers || (history.scrollRestoration = browserMode),
      );
    },
  };
}
