'use client';
import { warn } from '../../base/report/warn.ts';
import { blockFromOutside } from '../../parts/guard/blockFromOutside.ts';
import { useRouterGuard, type GuardOptions } from '../../parts/guard/useRouterGuard.ts';
import { useSharedBlocker } from '../../parts/guard/useSharedBlocker.ts';
import { blockDataRouter } from './blockDataRouter.ts';
import { blockPlainRouter } from './blockPlainRouter.ts';
import { assertSupportedVersion, useInRouterContext } from './routerExports.ts';
import { useRouterObjects } from './useRouterObjects.ts';

/** For a version that keeps its router where we cannot find it. */
function blockUnknownRouter(): () => void {
  if (process.env.NODE_ENV !== 'production') {
    warn(
      'With this version of react-router, the guard cannot see navigate(). Update cuelight, or react-router.',
    );
  }
  return blockFromOutside();
}

/** Asks before a link, `navigate`, Back, a reload or a close leaves the page while `isDirty`. */
export function useUnsavedChangesGuard(
  isDirty: boolean,
  message?: string,
  options?: GuardOptions,
): () => boolean {
  assertSupportedVersion();
  const { dataRouter, history } = useRouterObjects();
  const isOutOfReach = useInRouterContext() && !dataRouter && !history;

  useSharedBlocker(isDirty ? dataRouter : undefined, blockDataRouter);
  useSharedBlocker(isDirty ? history : undefined, blockPlainRouter);
  useSharedBlocker(isDirty && isOutOfReach ? globalThis.document : undefined, blockUnknownRouter);
  return useRouterGuard(isDirty, message, options);
}
