'use client';
import { startTransition, useEffect, useState } from 'react';
import { listen, stopAll } from '../../base/events/listen.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import { reportedNavigations } from './onRouterTransitionStart.ts';

const nextTask = (): Promise<void> => new Promise((resolve) => startTimeout(resolve));

/** Runs an update as an urgent one, even if it is called inside a transition. */
const outsideTransition = (update: () => void): void => queueMicrotask(update);

/**
 * Whether a navigation is under way. Next has no hook for that, but each navigation is a React transition. So we count
 * it twice: at once, and inside its transition. The counts differ for exactly as long as React holds that back. After
 * a click that leads nowhere nothing is held back, so they agree again straight away.
 */
export function useIsNavigating(): boolean {
  const [begun, setBegun] = useState(0);
  const [ended, setEnded] = useState(0);
  const [isLeftToBrowser, setIsLeftToBrowser] = useState(false);
  const isPending = begun > ended;
  if (isLeftToBrowser && !isPending) setIsLeftToBrowser(false);

  useEffect(() => {
    function countTransition(): void {
      setEnded((count) => count + 1);
      outsideTransition(() => setBegun((count) => count + 1));
    }

    function onClick(event: MouseEvent): void {
      if (!event.composedPath().some((node) => node instanceof HTMLAnchorElement)) return;
      // The link's handler has yet to run. A transition that starts while an async one is open becomes part of it.
      startTransition(async () => {
        countTransition();
        await nextTask();
      });
    }

    return stopAll(
      listen(window, 'click', onClick, { capture: true }),
      reportedNavigations.subscribe(countTransition),
    );
  }, []);

  // Next hands what is not one of its pages to the browser, and never ends that transition. If it turns out to be a
  // download, or the person chooses to stay, this page lives on.
  useEffect(() => {
    if (!isPending) return;
    return listen(window, 'beforeunload', () => outsideTransition(() => setIsLeftToBrowser(true)));
  }, [isPending]);

  return isPending && !isLeftToBrowser;
}
