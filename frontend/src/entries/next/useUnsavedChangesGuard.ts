'use client';
import { useRouter } from 'next/navigation.js';
import { blockFromOutside } from '../../parts/guard/blockFromOutside.ts';
import { useRouterGuard, type GuardOptions } from '../../parts/guard/useRouterGuard.ts';
import { useSharedBlocker } from '../../parts/guard/useSharedBlocker.ts';

type Router = ReturnType<typeof useRouter>;

/** Next's hook throws where there is no router, as in a form's own test or story. The guard works there too. */
function useOptionalRouter(): Router | undefined {
  try {
    return useRouter();
  } catch {
    return undefined;
  }
}

function block(target: Router | Document): () => void {
  return blockFromOutside('push' in target ? (href) => target.push(href) : undefined);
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
  useSharedBlocker(isDirty ? (router ?? globalThis.document) : undefined, block);
  return useRouterGuard(isDirty, message, options);
}
