import type { ParsedLocation } from '@tanstack/react-router';
import { createSignal, type Signal } from '../../shared/createSignal.ts';

/**
 * The last location whose page had loaded, and waited only for the old page's exit. The router counts that wait as
 * loading, and the progress bar must not. The router makes a new location object for each load.
 */
export const readyLocation: Signal<ParsedLocation | undefined> = /* @__PURE__ */ createSignal<
  ParsedLocation | undefined
>(undefined);
