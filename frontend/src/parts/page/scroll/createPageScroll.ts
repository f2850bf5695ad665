import type { RefObject } from 'react';
import { isDuringPopState } from '../../../base/address/isDuringPopState.ts';
import { pageOf } from '../../../base/address/pageOf.ts';
import { jumpTo } from '../../../base/dom/scrollerOf.ts';
import { listen, stopAll } from '../../../base/events/listen.ts';
import { anchorIn, findAnchor } from './anchors.ts';
import { shouldScrollToInitialAnchor, type Seeker } from './createSeeker.ts';
import { pageScrollerOf } from './pageScrollerOf.ts';
import { savedTop, saveTop } from './savedTop.ts';
import { takeOverRestoration } from './takeOverRestoration.ts';

/** A history entry, as a router knows it. */
export interface Visit {
  id: string;
  /** Whether Back or Forward led here. */
  returning: boolean;
  /** The router's hash, which a memory or a hash router does not share with the window. */
  hash: string;
  /** Whether the navigation asked not to be scrolled to its hash. */
  ignoresAnchor?: boolean;
}

/** The page on screen, and what the app wants done with it. */
export interface ScrolledPage {
  pageKey: unknown;
  visit?: Visit;
  scrollToTop: boolean;
  restoreScroll: boolean;
}

interface ShownEntry {
  pageKey: unknown;
  /** The history entry, or the page's key where no router names entries. */
  entry: unknown;
  path: string;
}

/** Remembers where each page was scrolled to, and decides where the next one starts. */
export interface PageScroll {
  /** Tells it what is on screen, after every commit. */
  show: (page: ScrolledPage) => void;
  /** Starts to note positions, and returns the function that stops. */
  watch: () => () => void;
}

/** Makes the scroll memory of one `PageTransition`. */
export function createPageScroll(frameRef: RefObject<HTMLElement | null>, seeker: Seeker): PageScroll {
  /** By history entry where a router names them, and by address for Back without one. */
  const positions = new Map<unknown, number>();
  let shown: ShownEntry | undefined;
  /** The address that Back or Forward has led to, while its page is yet to be shown. */
  let returningTo: string | undefined;
  /** React can show a page during `popstate`, before our listener has the event. The listener then has nothing to do. */
  let handledEvent: Event | undefined;
  /** The addresses whose hash is not to be scrolled to. Back to one is heard before the router can say so again. */
  const ignoredAnchors = new Set<string>();

  const scroller = (): Element => pageScrollerOf(frameRef.current);
  const anchorOf = ({ visit }: ScrolledPage): string =>
    visit?.ignoresAnchor ? '' : anchorIn(visit?.hash ?? location.hash);
  // While the next page loads, the address may be its own already.
  const isAtShownPage = (): boolean => shown?.path === pageOf(location);

  function remember(top: number): void {
    positions.set(shown?.entry, top);
    if (isAtShownPage()) positions.set(location.href, top);
  }

  function startFirstPage(page: ScrolledPage): void {
    const top = page.restoreScroll ? savedTop() : undefined;
    const anchor = anchorOf(page);
    if (top === undefined) {
      if (page.scrollToTop && shouldScrollToInitialAnchor(frameRef.current, anchor)) seeker.seek({ anchor });
    } else if (top > 0) {
      seeker.seek({ top });
    }
  }

  function startNextPage(page: ScrolledPage): void {
    const isReturning = page.visit?.returning ?? (returningTo === location.href || isDuringPopState());
    const anchor = anchorOf(page);
    returningTo = undefined;
    handledEvent = window.event;
    seeker.giveUp();
    if (isReturning) {
      const top = positions.get(shown?.entry) ?? positions.get(location.href);
      if (page.restoreScroll) seeker.seek(top === undefined && anchor ? { anchor } : { top: top ?? 0 });
    } else if (page.scrollToTop) {
      remember(0);
      jumpTo(scroller(), 0);
      if (anchor) seeker.seek({ anchor });
    }
  }

  /** The page stays while its address changes: in its query, or in a path that shares its `transitionKey`. */
  function enterWithinPage(page: ScrolledPage, previous: ShownEntry): void {
    const top = positions.get(shown?.entry);
    const isBackToAnotherPath = page.visit?.returning && previous.path !== shown?.path;
    returningTo = undefined;
    if (top === undefined) {
      positions.set(shown?.entry, positions.get(previous.entry) ?? 0);
    } else if (isBackToAnotherPath && page.restoreScroll) {
      handledEvent = window.event;
      seeker.seek({ top });
    }
  }

  function show(page: ScrolledPage): void {
    const previous = shown;
    const entry = page.visit?.id ?? page.pageKey;
    const isSamePage = Object.is(previous?.pageKey, page.pageKey);
    if (previous && isSamePage && Object.is(previous.entry, entry)) return;

    shown = { pageKey: page.pageKey, entry, path: pageOf(location) };
    if (page.visit?.ignoresAnchor) ignoredAnchors.add(location.href);
    else ignoredAnchors.delete(location.href);

    if (!previous) startFirstPage(page);
    else if (isSamePage) enterWithinPage(page, previous);
    else startNextPage(page);
  }

  function onScroll({ target }: Event): void {
    const awaited = seeker.awaited();
    // A page that is still too short for its position must not forget it.
    if (awaited && 'top' in awaited) return;
    const current = scroller();
    if (current === (target === document ? document.scrollingElement : target)) remember(current.scrollTop);
  }

  function onPopState(event: Event): void {
    if (event === handledEvent) return;

    // A guard that refuses Back lets it happen and then undoes it.
    const wasUndone = returningTo !== undefined;
    returningTo = isAtShownPage() ? undefined : location.href;
    if (returningTo || wasUndone) return;

    // Back within one page plays no transition, so nothing else would scroll.
    const target = ignoredAnchors.has(location.href) ? undefined : findAnchor(anchorIn(location.hash));
    const top = positions.get(location.href);
    if (target) target.scrollIntoView?.();
    else if (top !== undefined) jumpTo(scroller(), top);
  }

  function onPageHide(): void {
    // A reload before the content has come should aim for the same place again.
    if (!seeker.awaited()) saveTop(scroller().scrollTop);
  }

  function watch(): () => void {
    return stopAll(
      takeOverRestoration(),
      listen(document, 'scroll', onScroll, { capture: true, passive: true }),
      listen(window, 'popstate', onPopState),
      listen(window, 'pagehide', onPageHide),
    );
  }

  return { show, watch };
}
