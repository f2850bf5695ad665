import type { TimeoutHandle } from '../../../base/time/timeouts.ts';
import type { Toast, ToastCloseReason, ToastHistoryEntry, ToastId, ToastOptions } from '../types.ts';
import type { Timer } from './timer.ts';

/** Everything that a store knows. The functions in this folder take it as their first argument. */
export interface StoreState {
  /** The toasts that have not closed, oldest first. */
  entries: Map<ToastId, Entry>;
  containers: Map<string, Container>;
  /** The lists that readers get. A change unsets its list, so an unchanged list keeps its identity. */
  cache: { toasts?: Toast[]; history?: ToastHistoryEntry[] };
  listeners: Set<() => void>;
  /** The app's callbacks that are due. They wait until the change that caused them is complete. */
  dueCallbacks: (() => unknown)[];
  isRunningCallbacks: boolean;
  /** A change has left its commit to the next drawing. */
  isCommitDue: boolean;
  /** How many slots there have been, which gives each a key of its own. */
  slotCount: number;
}

/** The store's record of one toast, from `show` until it has closed and left the screen. */
export interface Entry {
  toast: Toast;
  container: Container;
  /** Goes up each time that its id is shown again. */
  revision: number;
  /** It answers something that the person just did, so it does not wait its turn. */
  isAnswer: boolean;
  /** Set while it is on screen and not leaving. */
  slot?: Slot;
  /** How many of its slots are still playing their exit. */
  leavingSlots: number;
  /** Its height in pixels when it was last on screen. */
  height?: number;
  timer?: Timer;
  /** Runs out when the `delay` option has passed. */
  delayTimeout?: TimeoutHandle;
  /** Runs out when `toast.done` has filled the bar. */
  doneTimeout?: TimeoutHandle;
  /** Runs out when an answer that has no timer has been on screen long enough to count as an ordinary toast. */
  answerTimeout?: TimeoutHandle;
  /** Whether `onOpen` has had its turn. */
  hasOpened?: boolean;
  onEnd?: EndListener;
  /** For a group's error: counts down the time on screen for which no lesser toast may replace it. */
  errorStay?: Timer | 'over';
  /** The group's newest toast, while it waits for that time to pass. */
  held?: Toast;
}

/** Tells the promise or the undo that owns a toast that it has closed, or that another toast took its id. */
export type EndListener = (reason: ToastCloseReason | 'replaced') => void;

/** One stay of a toast on screen. A toast that steps back into the queue gets a new slot when it returns. */
export interface Slot {
  key: string;
  entry: Entry;
  container: Container;
  /** It may not fit in the window, so it is drawn unseen until its height is known. */
  isMeasuring?: boolean;
  /** It is anchored, and cannot be seen: it has no place yet, or its anchor has scrolled out of view. */
  isOutOfView?: boolean;
  /** Set once it begins to leave: the toast as it was at that moment. */
  leavingAs?: Toast;
  /** When the stay began, by `performance.now()`. */
  since: number;
  /** New toasts of its group have kept it on screen past its duration, so it cannot be counted on to leave. */
  isOverstaying?: boolean;
  /** What the provider last drew for it. */
  drawn?: SlotSnapshot;
}

/** Everything for one `containerId`. */
export interface Container {
  /** Only the first shows toasts. The next takes over when it unmounts. */
  providers: Provider[];
  /** The queue. */
  waiting: Entry[];
  /** The toasts on screen, oldest first, apart from the anchored one. */
  stacked: Entry[];
  anchored?: Entry;
  /** All that is drawn, leaving toasts included. */
  slots: Set<Slot>;
  /** The live toast of each group. */
  groups: Map<string, Entry>;
  history: ToastHistoryEntry[];
}

/** A mounted `ToastProvider`. */
export interface Provider extends Attention {
  containerId: string;
  rules: Rules;
  /** Unset until a lazy provider has loaded. Its toasts stay in the queue meanwhile. */
  screen?: Screen;
  /** The pixels of height that a stack may take. It is unset where there is no layout, and 0 while hidden. */
  room?: number;
}

/** What moves toasts between the queue and the screen. The provider brings it, so that `toast` alone stays small. */
export interface Screen {
  /** Fills the screen from the queue, and brings the timers up to date. */
  settle: (state: StoreState, container: Container, provider: Provider) => void;
  /** Takes every toast off the screen with no exit, and keeps it for the next provider. */
  clear: (state: StoreState, container: Container) => void;
  /** Whether a new toast will change nothing on screen, so that it needs no commit. */
  canOnlyWait: (entry: Entry) => boolean;
  /** Told of each new toast in a group, which may by now have outstayed its duration. */
  noteOverstay: (group: Entry) => void;
}

/** What the store needs from a provider's props. */
export interface Rules {
  limit: number;
  expandedLimit?: number;
  overflow?: 'queue' | 'evict';
  historyLength?: number;
  duration: number;
  /** Default: twice `duration`. */
  errorDuration?: number;
  gap: number;
  /** The options of a toast that does not set its own. */
  defaults: ToastOptions;
}

/** What the person is doing, as far as timers and the limit care. */
export interface Attention {
  /** The pointer has moved onto the toasts. */
  hovered?: boolean;
  /** The toast that it moved onto has gone, and it has not moved since. */
  resting?: boolean;
  /** Focus is in a toast, however it got there. */
  focused?: boolean;
  /** Focus is in a toast, and a keyboard put it there. */
  keyboard?: boolean;
  /** The window has lost focus. */
  blurred?: boolean;
  /** The tab is in the background. */
  hidden?: boolean;
}

/** What a provider draws at one moment. */
export interface Snapshot {
  slots: SlotSnapshot[];
  waitingCount: number;
  /** Whether the pointer or focus is on the toasts. */
  isEngaged: boolean;
}

/** One slot in a snapshot. It keeps its identity until more than plain text changes, so React can skip its card. */
export interface SlotSnapshot {
  slot: Slot;
  toast: Toast;
  revision: number;
  isMeasuring: boolean;
  isLeaving: boolean;
  timer?: Timer;
}
