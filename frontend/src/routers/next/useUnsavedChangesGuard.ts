'use client';
import { useRouter } from 'next/navigation.js';
import { blockLinks } from '../../guard/blockLinks.ts';
import { blockTraversal } from '../../guard/blockTraversal.ts';
import { useRouterGuard, type GuardOptions } from '../../guard/useRouterGuard.ts';
import { useSharedBlocker } from '../../guard/useSharedBlocker.ts';
import { stopAll } from '../../shared/listen.ts';

type Router = ReturnType<typeof useRouter>;

/** Next's hook throws where there is no router, as in a form's own test or story. The guard works there too. */
function useOptionalRouter(): Router | undefined {
  try {
    return useRouter();
  } catch {
    return undefined;
  }
}

function blockLinksAndBack(owner: Router | Document): () => void {
  return stopAll(blockLinks('push' in owner ? (href) => owner.push(href) : undefined), blockTraversal());
}

/**
 * Asks before a link, Back, a reload or a close leaves the page while `isDirty`. Next cannot block `router.push`, so
 * call the returned function first: true means go ahead.
 */
export function useUnsavedChangesGuard(
  isDirty: boolean,
  message?: string,
  options?: GuardOptions,
): () => boolean {
  const owner = useOptionalRouter() ?? globalThis.document;
  useSharedBlocker(isDirty ? owner : undefined, blockLinksAndBack);
  return useRouterGuard(isDirty, message, options);
}
