import { createSignal, type Signal } from '../react/createSignal.ts';

/** How many `ConnectionStatus` notices are saying that the browser is offline. The HTTP bridges need not repeat them. */
export const offlineNotices: Signal<number> = /* @__PURE__ */ createSignal(0);
