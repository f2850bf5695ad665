'use client';
import { useEffect, useState } from 'react';
import { observeAncestors } from '../../../base/dom/ancestors.ts';
import { startTimeout, type TimeoutHandle } from '../../../base/time/timeouts.ts';

/** The `<Toaster>` outside any layer of ours that shows one of this layer's items too. */
function findOtherToaster(layer: HTMLElement): Element | undefined {
  const items = [...document.querySelectorAll('[data-sonner-toast]')];
  const inside = items.filter((item) => layer.contains(item));
  // Our own item has no card over there, so its class is all that there is to compare.
  const isCopy = (item: Element, original: Element): boolean =>
    item.matches('.cue-slot') ? original.matches('.cue-slot') : item.textContent === original.textContent;
  const copy = items.find(
    (item) => !item.closest('.cue-layer') && inside.some((original) => isCopy(item, original)),
  );
  return copy?.closest('section') ?? undefined;
}

/**
 * Whether the app has a sonner `<Toaster>` of its own that gets the same toasts as ours. sonner tells nobody, so this
 * looks for a copy whenever an item arrives, and then waits for that `<Toaster>` to go.
 */
export function useOtherToaster(layer: HTMLElement): boolean {
  const [other, setOther] = useState<Element>();

  useEffect(() => {
    let looking: TimeoutHandle | undefined;

    function lookForCopy(records: MutationRecord[]): void {
      const hasNewItem = records.some(
        ({ target, addedNodes }) =>
          addedNodes.length > 0 && target instanceof Element && target.matches('section,ol'),
      );
      if (!hasNewItem) return;
      // Each `<Toaster>` adds its item in a task of its own, and all of those tasks are queued by now.
      clearTimeout(looking);
      looking = startTimeout(() => {
        const found = findOtherToaster(layer);
        if (found) setOther(found);
      });
    }

    function forgetIfGone(): void {
      if (!other?.isConnected) setOther(undefined);
    }

    const observer = new MutationObserver(other ? forgetIfGone : lookForCopy);
    if (other) observeAncestors(observer, other, { childList: true });
    else observer.observe(layer, { subtree: true, childList: true });
    return () => {
      observer.disconnect();
      clearTimeout(looking);
    };
  }, [layer, other]);

  return other !== undefined;
}
