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

function blockWithRouter(router: Router): () => void {
  const goTo = (href: string): void => router.push(href);
  return stopAll(blockLinks(goTo), blockTraversal());
}

function blockWithoutRouter(): () => void {
  return stopAll(blockLinks(), blockTraversal());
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
  const router = useOptionalRouter();
  useSharedBlocker(isDirty ? router : undefined, blockWithRouter);
  useSharedBlocker(isDirty && !router ? globalThis.document : undefined, blockWithoutRouter);
  return useRouterGuard(isDirty, message, options);
}
