'use client';
import { createContext, type Context } from 'react';
import type { Announcer } from '../layer/announcer.ts';
import type { FocusKeeper } from '../layer/focusKeeper.ts';
import type { Settings } from './settings.ts';
import type { Environment } from './useEnvironment.ts';
import type { SnapshotSignal } from './useSnapshot.ts';

/** What every toast of a provider shares. It changes only with the provider's props or its surroundings. */
export interface ViewportContextValue extends Environment {
  settings: Settings;
  snapshot: SnapshotSignal;
  announcer: Announcer;
  focusKeeper: FocusKeeper;
}

/** Carries that past sonner to the cards inside it. It is undefined inside a `<Toaster>` of the app's own. */
export const ViewportContext: Context<ViewportContextValue | undefined> = /* @__PURE__ */ createContext<
  ViewportContextValue | undefined
>(undefined);
