import type { ComponentType, CSSProperties, MouseEvent, ReactNode } from 'react';
import type { POSITIONS, PRIORITIES, TOAST_TYPES } from './choices.ts';
import type {
  ANCHOR_ALIGNMENTS,
  ANCHOR_SIDES,
  CLOSE_BUTTON_MODES,
  CLOSE_BUTTON_POSITIONS,
  SIDES,
  TRANSITIONS,
} from './viewChoices.ts';

/** Names one toast. */
export type ToastId = string | number;

/** A toast's id, or what `toast.promise` returned. */
export type ToastRef = ToastId | { id: ToastId };

/** A toast's kind. `'default'` is a plain toast with no icon. */
export type ToastType = (typeof TOAST_TYPES)[number];

/** A corner or an edge's middle. Left and right swap in a right-to-left page. */
export type ToastPosition = (typeof POSITIONS)[number];

/** A side of the window, or of an anchor. */
export type Side = (typeof SIDES)[number];

/** Why a toast closed: its time ran out, it was dismissed, its action was used, or there was no room. */
export type ToastCloseReason = 'auto' | 'manual' | 'action' | 'limit';

/** A node, or a function that gives one when the toast renders. */
export type ToastContent = ReactNode | (() => ReactNode);

/** A button in a toast. */
export interface ToastAction {
  /** The button's text. */
  label: ReactNode;
  /** Runs on a click. The toast then closes, unless this calls `preventDefault`. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
  /** The look: `'primary'` for an action and `'secondary'` for a cancel by default. */
  variant?: 'primary' | 'secondary' | 'ghost';
  /** Inline styles for the button, as in sonner. */
  actionButtonStyle?: CSSProperties;
}

/** Classes for each part. A type's name, and sonner's `toast`, add to `root`; sonner's `loader` adds to a spinner's `icon`. */
export type ToastClassNames = Partial<
  Record<
    | 'viewport'
    | 'root'
    | 'content'
    | 'header'
    | 'title'
    | 'description'
    | 'icon'
    | 'actions'
    | 'actionButton'
    | 'cancelButton'
    | 'closeButton'
    | 'progress'
    | 'arrow'
    | 'toast'
    | 'loader'
    | ToastType,
    string
  >
>;

/** What `cssTransition` returns. Its fields are not for use by an app. */
export interface ToastTransition {
  /** Plays the entry. */
  enter: (node: HTMLElement, position: ToastPosition) => void;
  /** Plays the exit, then calls `done`. */
  exit: (node: HTMLElement, position: ToastPosition, done: () => void) => void;
}

/** What a `closeButton` component is given. */
export interface CloseButtonProps {
  /** Closes the toast. */
  closeToast: () => void;
  /** The button's accessible name. */
  ariaLabel?: string;
  /** Classes for the button. */
  className?: string;
}

/** Options that a provider sets for all its toasts, and that one toast can override. */
export interface SharedToastOptions {
  /** Where the toast shows. Default `'bottom-right'`. */
  position?: ToastPosition;
  /** `true` (default) or `'hover'` shows it on hover, focus and touch; or `'always'`, `'never'`, or a component. */
  closeButton?: boolean | (typeof CLOSE_BUTTON_MODES)[number] | ComponentType<CloseButtonProps>;
  /** In line with the title, or over the corner. Default: `'header'`, unless it would be hidden beside an action. */
  closeButtonPosition?: (typeof CLOSE_BUTTON_POSITIONS)[number];
  /** Draws a bar of the time left. Default false. */
  showCountdown?: boolean;
  /** Pauses the timer while the pointer is over the toasts. Default true. */
  pauseOnHover?: boolean;
  /** Pauses the timer while the window has no focus. Default true. */
  pauseOnFocusLoss?: boolean;
  /** Closes the toast on a click on its body. Default false. */
  closeOnClick?: boolean;
  /** How the toast enters and leaves. Default `'slide'`. */
  transition?: keyof typeof TRANSITIONS | ToastTransition;
  /** Classes for each part. Those of the provider, `toastOptions` and the toast add up. */
  classNames?: ToastClassNames;
  /** Tints the toast with its accent. Default true. */
  richColors?: boolean;
  /** Leaves out the built-in look, and keeps placement and motion. */
  unstyled?: boolean;
}

/** Places a toast beside something, instead of in the stack. */
export interface ToastAnchorOptions {
  /** An element, a mouse event, or a point in the window. One anchored toast shows at a time. */
  anchor?: Element | globalThis.MouseEvent | MouseEvent | { x: number; y: number } | null;
  /** The side of the anchor. Default `'bottom'`; it flips when there is no room. */
  anchorSide?: (typeof ANCHOR_SIDES)[number];
  /** Alignment along that side. Default `'center'`. */
  anchorAlign?: (typeof ANCHOR_ALIGNMENTS)[number];
  /** Pixels from the anchor. Default 8. */
  anchorOffset?: number;
  /** Pixels along the side. Default 0. */
  anchorAlignOffset?: number;
  /** The CSS `position` used. Default `'fixed'`. */
  anchorPositionMethod?: 'absolute' | 'fixed';
  /** Keeps the toast in view after its anchor scrolls out. Default false. */
  anchorSticky?: boolean;
  /** The area to stay inside. Default: the window. */
  anchorCollisionBoundary?:
    'clipping-ancestors' | Element | Element[] | { x: number; y: number; width: number; height: number };
  /** Pixels to keep from that area's edge. Default 5. */
  anchorCollisionPadding?: number;
  /** Draws an arrow that points at the anchor. Default false. */
  arrow?: boolean;
  /** Pixels between the arrow and the toast's corners. Default 5. */
  arrowPadding?: number;
}

/** Each runs at most once for a toast, in this order. */
export interface ToastCallbacks {
  /** It began to show. */
  onOpen?: (toast: Toast) => unknown;
  /** A person or code closed it. */
  onDismiss?: (toast: Toast) => unknown;
  /** Its time ran out, or there was no room for it. */
  onAutoClose?: (toast: Toast) => unknown;
  /** It closed, whatever the reason, and even if it never showed. */
  onClose?: (toast: Toast, reason: ToastCloseReason) => unknown;
  /** It has left the DOM. */
  onRemove?: (toast: Toast) => unknown;
}

/** Options that sonner has, so that code written for it keeps working. */
export interface SonnerToastOptions {
  /** The same as `containerId`. */
  toasterId?: string;
  /** The toast's `data-testid`. */
  testId?: string;
  /** Uses the theme opposite to the provider's. */
  invert?: boolean;
  /** The same as `classNames.description`. */
  descriptionClassName?: string;
  /** Inline styles for the action button. */
  actionButtonStyle?: CSSProperties;
  /** Inline styles for the cancel button. */
  cancelButtonStyle?: CSSProperties;
}

/** Options for one toast. */
export interface ToastOptions
  extends SharedToastOptions, ToastAnchorOptions, ToastCallbacks, SonnerToastOptions {
  /** Showing a live id again replaces that toast's content and restarts its timer. */
  id?: ToastRef;
  /** A second line. */
  description?: ToastContent;
  /** Milliseconds to stay. Zero, a negative number or `Infinity` means until dismissed. */
  duration?: number;
  /** The same as `duration`. */
  timeout?: number;
  /** Whether a person can close it. Default true; code always can. */
  dismissible?: boolean;
  /** Replaces the type's icon; `false` shows none. */
  icon?: ReactNode;
  /** The main button, or any node. */
  action?: ToastAction | ReactNode;
  /** A second button, or any node. */
  cancel?: ToastAction | ReactNode;
  /** Anything of yours. It comes back on the toast in callbacks. */
  data?: unknown;
  /** Classes for the toast. */
  className?: string;
  /** Inline styles for the toast. */
  style?: CSSProperties;
  /** The provider that shows it. */
  containerId?: string;
  /** Counts a repeat of a live toast's type and text, instead of adding a toast. */
  deduplicate?: boolean;
  /** Toasts with the same group are one toast, which shows the newest with a count. */
  group?: string;
  /** Milliseconds to wait before showing. */
  delay?: number;
  /** From 0 to 1: draws a bar, and the toast has no timer. */
  progress?: number;
  /** `'high'` interrupts a screen reader. Default: high for errors, else low. */
  priority?: (typeof PRIORITIES)[number];
  /** The side it slides in from. Default: the nearest of top and bottom. */
  enterFrom?: Side;
  /** A click on the body, or Enter while it has focus. */
  onClick?: (event: MouseEvent<HTMLElement>, toast: Toast) => unknown;
}

/** What `toast.update` takes. An option given as `undefined` is removed. */
export interface ToastUpdate extends Omit<ToastOptions, 'id'> {
  /** The new title: any value. */
  title?: unknown;
  /** The new type. */
  type?: ToastType;
}

/** A toast, as callbacks and `getToasts` give it. */
export interface Toast extends Omit<ToastOptions, 'id' | 'timeout' | 'toasterId'> {
  /** Its id. */
  id: ToastId;
  /** Its type. */
  type: ToastType;
  /** Its title. A value that React cannot render has been turned into a sentence. */
  title: ToastContent;
  /** How many times it was shown, with `deduplicate` or `group`; otherwise 1. */
  count: number;
  /** When it was first asked for, in milliseconds since 1970. */
  createdAt: number;
  /** Whether it came from `toast.custom`, so that its title is its whole body. */
  custom?: boolean;
}

/** A toast that has closed. */
export interface ToastHistoryEntry extends Pick<
  Toast,
  'id' | 'title' | 'description' | 'type' | 'createdAt'
> {
  /** When it closed, in milliseconds since 1970. */
  closedAt: number;
  /** Why it closed. */
  closedBy: ToastCloseReason;
}
