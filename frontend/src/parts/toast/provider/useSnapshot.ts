'use client';
import { useSyncExternalStore } from 'react';
import type { Signal } from '../../../base/react/createSignal.ts';
import type { Snapshot } from '../store/model.ts';

/** The snapshot that is on screen. */
export type SnapshotSignal = Signal<Snapshot>;

/** What is on screen before the first toast. */
export const EMPTY_SNAPSHOT: Snapshot = { slots: [], waitingCount: 0, isEngaged: false };

/** Follows one part of the snapshot. A change to another part causes no render. */
export function useSnapshot<Part>(signal: SnapshotSignal, pick: (snapshot: Snapshot) => Part): Part {
  return useSyncExternalStore(signal.subscribe, () => pick(signal.get()));
}
