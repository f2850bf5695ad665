'use client';
import { createContext, useSyncExternalStore, type Context } from 'react';
import type { Signal } from '../../shared/createSignal.ts';
import type { LaneView } from '../store/model.ts';
import type { Announcer } from '../layer/announcer.ts';
import type { Settings } from '../provider/settings.ts';
import type { Environment } from '../provider/useEnvironment.ts';

/** What every toast of a provider shares. It changes only with the provider's props or surroundings. */
export interface Scene extends Environment {
  settings: Settings;
  frame: Signal<LaneView | undefined>;
  say: Announcer['say'];
  handOff: (toast: HTMLElement) => void;
}

/** Carries the scene past sonner to the toasts inside it. A host's own `<Toaster>` has none. */
export const SceneContext: Context<Scene | undefined> = /* @__PURE__ */ createContext<Scene | undefined>(
  undefined,
);

/** One part of the current frame. A frame that changes another part causes no render. */
export function useFrame<Part>(frame: Scene['frame'], pick: (view: LaneView) => Part): Part | undefined {
  return useSyncExternalStore(frame.subscribe, () => {
    const view = frame.get();
    return view && pick(view);
  });
}
