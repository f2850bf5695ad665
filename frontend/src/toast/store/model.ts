import type { TimeoutHandle } from '../../shared/timeouts.ts';
import type { Toast, ToastCloseReason, ToastHistoryEntry, ToastOptions } from '../types.ts';
import type { Timer } from './timer.ts';

/** What the store needs from a provider's props. */
export interface Rules {
  limit: number;
  expandedLimit?: number;
  overflow?: 'queue' | 'evict';
  historyLength?: number;
  duration: number;
  defaults: ToastOptions;
}

/** What the person is doing, as far as timers and the limit care. */
export interface Attention {
  hovered?: boolean;
  /** Focus is in a toast, however it got there. */
  focused?: boolean;
  /** Focus is in a toast, and a keyboard put it there. */
  keyboard?: boolean;
  blurred?: boolean;
  hidden?: boolean;
}

/** A mounted provider. */
export interface Provider extends Attention {
  containerId: string;
  rules: Rules;
}

/** Tells whoever showed a toast that it closed or, with no reason, that another took its id. */
export type EndListener = (reason?: ToastCloseReason) => void;

/** One toast, from `show` until `onRemove`. */
export interface Entry {
  toast: Toast;
  lane: Lane;
  /** Goes up each time its id is shown again. */
  revision: number;
  /** Set while it is on screen and not leaving. */
  slot?: Slot;
  /** How many of its slots are still playing their exit. */
  leaving: number;
  timer?: Timer;
  /** Runs for the `delay` option. */
  delay?: TimeoutHandle;
  /** Runs after `done`. */
  finish?: TimeoutHandle;
  opened?: boolean;
  onEnd?: EndListener;
}

/** One stay on screen. A toast that steps back into the queue gets a new slot when it returns. */
export interface Slot {
  key: string;
  entry: Entry;
  lane: Lane;
  /** How it was last drawn. It keeps its identity until something in it changes. */
  drawn?: SlotView;
  /** The toast as it was when it began to leave. */
  last?: Toast;
}

/** Everything for one `containerId`. Only its first provider shows toasts. */
export interface Lane {
  providers: Provider[];
  waiting: Entry[];
  stacked: Entry[];
  anchored?: Entry;
  slots: Set<Slot>;
  history: ToastHistoryEntry[];
}

/** A slot at one moment. */
export interface SlotView {
  slot: Slot;
  toast: Toast;
  revision: number;
  leaving: boolean;
  timer?: Timer;
}

/** What a provider draws in one frame. */
export interface LaneView {
  slots: SlotView[];
  waiting: number;
  engaged: boolean;
}
