'use client';
import { createContext, type Context } from 'react';
import type { SlotView } from '../store/model.ts';
import type { Announcer } from './announcer.ts';
import type { Settings } from './settings.ts';
import type { Environment } from './useEnvironment.ts';

/** What every toast of a provider shares. It changes only with the provider's props or surroundings. */
export interface Scene extends Environment {
  settings: Settings;
  say: Announcer['say'];
  handOff: (toast: HTMLElement) => void;
}

/** Carries the current frame past sonner to the toasts inside it. */
export const ViewContext: Context<[Scene, SlotView[]] | undefined> = /* @__PURE__ */ createContext<
  [Scene, SlotView[]] | undefined
>(undefined);
