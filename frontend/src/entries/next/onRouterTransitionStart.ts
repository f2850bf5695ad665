import { createSignal, type Signal } from '../../base/react/createSignal.ts';

/** Counts the navigations that Next has reported. Its listeners run inside each one's transition. */
export const reportedNavigations: Signal<number> = /* @__PURE__ */ createSignal(0);

/** Export this from `instrumentation-client.ts`, and `NavigationProgress` follows `router.push` and Back too. */
export function onRouterTransitionStart(): void {
  reportedNavigations.set(reportedNavigations.get() + 1);
}
