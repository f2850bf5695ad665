import type { CSSProperties, ReactNode } from 'react';
import type { SharedToastOptions, ToastOptions, ToastType } from '../types.ts';

/** Every built-in word. A type's label is read out before its toast. */
export interface ToastLabels extends Record<ToastType, string> {
  /** Names the toasts' region. */
  region: string;
  /** Names the close button. */
  close: string;
  /** The button of `toast.undoable`. */
  undo: string;
  /** The button that clears the backlog. */
  clear: string;
  /** Shown for an error with nothing readable, and for content that throws. */
  fallback: string;
  /** Tells how many toasts are waiting. */
  more: (count: number) => string;
  /** Tells how many times a toast was repeated. */
  repeated: (count: number) => string;
  /** Spoken after a toast that has a button or a link, given the `hotkey` in words. Default "Press Alt+T to reach it". */
  hotkey?: (keys: string) => string;
}

/** Icons that replace the built-in ones; `null` shows none. */
export type ToastIcons = Partial<Record<ToastType | 'close', ReactNode>>;

/** Pixels or a CSS length, for every edge or by edge. */
export type ToastOffset =
  number | string | Partial<Record<'top' | 'right' | 'bottom' | 'left', number | string>>;

/** A way to swipe a toast off. */
export type ToastSwipeDirection = 'up' | 'down' | 'left' | 'right';

/** Props of `ToastProvider`. */
export interface ToastProviderProps extends SharedToastOptions {
  /** The app. Optional: the provider can stand beside it. */
  children?: ReactNode;
  /** Names one of several providers. */
  containerId?: string;
  /** Default `'dark'`. `'system'` follows an ancestor's `.dark` or `data-theme`, else the operating system. */
  theme?: 'dark' | 'light' | 'system';
  /** Pixels between toasts. Default 12. */
  gap?: number;
  /** How many toasts show at once. Default 4. */
  visibleToasts?: number;
  /** The same as `visibleToasts`. */
  limit?: number;
  /** How many show while the toasts are hovered or focused. */
  expandedLimit?: number;
  /** Past the limit, toasts wait (`'queue'`, default) or the oldest closes (`'evict'`). */
  overflow?: 'queue' | 'evict';
  /** Default true; false piles the toasts up until hover or focus. */
  expand?: boolean;
  /** The order in the stack. By default the newest is nearest the window's edge. */
  newestOnTop?: boolean;
  /** Milliseconds that a toast stays, and half of an error's. Default 4000. */
  duration?: number;
  /** The same as `duration`. */
  timeout?: number;
  /** Defaults for each toast. A toast's own options win. */
  toastOptions?: Omit<ToastOptions, 'id' | 'containerId' | 'toasterId' | 'anchor' | 'progress' | 'group'>;
  /** The distance from the window's edges. Default 16. */
  offset?: ToastOffset;
  /** The same below `mobileBreakpoint`. Default 16. */
  mobileOffset?: ToastOffset;
  /** Below this window width, toasts are full width. Default 600. */
  mobileBreakpoint?: number;
  /** Default `'auto'`: the document's. Right-to-left mirrors position, swipe and animation. */
  dir?: 'ltr' | 'rtl' | 'auto';
  /** Default: towards the nearest edges. An empty list turns swiping off. */
  swipeDirection?: ToastSwipeDirection | ToastSwipeDirection[];
  /** How many closed toasts to remember. Default 0. */
  historyLength?: number;
  /** Replaces built-in icons. */
  icons?: ToastIcons;
  /** Names the toasts' region; the same as `labels.region`. */
  ariaLabel?: string;
  /** Translates the built-in words. */
  labels?: Partial<ToastLabels>;
  /** Modifiers and a key code that move focus to the toasts. Default `['altKey', 'KeyT']`. */
  hotkey?: string[];
  /** Classes for the element around all toasts; the same as `classNames.viewport`. */
  className?: string;
  /** Inline styles, such as `--cue-*` variables, for the element around all toasts. */
  style?: CSSProperties;
}
