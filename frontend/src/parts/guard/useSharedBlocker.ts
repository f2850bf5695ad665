'use client';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

const blockers = /* @__PURE__ */ new WeakMap<object, { users: number; remove: () => void }>();

/** Installs one blocker on a router for as long as any guard wants it. Undefined wants none. */
export function useSharedBlocker<Router extends object>(
  router: Router | undefined,
  install: (router: Router) => () => void,
): void {
  useClientLayoutEffect(() => {
    if (!router) return;
    const blocker = blockers.get(router) ?? { users: 0, remove: install(router) };
    blockers.set(router, blocker);
    blocker.users += 1;
    return () => {
      blocker.users -= 1;
      if (blocker.users > 0) return;
      blockers.delete(router);
      blocker.remove();
    };
  }, [router, install]);
}
