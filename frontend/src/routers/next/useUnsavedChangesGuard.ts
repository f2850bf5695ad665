'use client';
import { confirmLeave } from '../../guard/unsavedChanges.ts';
import { useUnsavedChangesGuard as useUnloadGuard } from '../../guard/useUnsavedChangesGuard.ts';
import { listen, stopAll } from '../../shared/listen.ts';
import { blockTraversal } from '../../guard/blockTraversal.ts';
import { useSharedBlocker } from '../../guard/useSharedBlocker.ts';

function onClick(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.href || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const staysInTab = (!link.target || link.target === '_self') && !link.hasAttribute('download');
  // Another origin unloads the page, and the browser asks about that.
  const leavesPage = link.origin === location.origin && link.pathname !== location.pathname;
  // Next's Link leaves a prevented click alone.
  if (staysInTab && leavesPage && !confirmLeave()) event.preventDefault();
}

const blockLinksAndBack = (page: Document): (() => void) =>
  stopAll(listen(page, 'click', onClick, { capture: true }), blockTraversal());

/**
 * Asks before a link, Back, a reload or a close leaves the page while `isDirty`. Next cannot block `router.push`, so
 * call the returned function first: true means go ahead.
 */
export function useUnsavedChangesGuard(isDirty: boolean, message?: string): () => boolean {
  useSharedBlocker(isDirty ? globalThis.document : undefined, blockLinksAndBack);
  return useUnloadGuard(isDirty, message);
}
