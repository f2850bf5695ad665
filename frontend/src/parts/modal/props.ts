import type { AriaAttributes, CSSProperties, ReactNode, RefObject } from 'react';
import type { ModalVariant } from '../../base/motion/variants.ts';
import type { ReturnPlaces } from './modalStack.ts';

/** Props of `AnimatedModal`. Any `aria-*` or `data-*` prop goes to the dialog. */
export interface AnimatedModalProps extends AriaAttributes {
  /** Whether it is open. Nothing else opens or closes it. */
  isOpen: boolean;
  /** Asks you to close it: Escape, the backdrop, a phone's Back gesture, or a `<form method="dialog">`. */
  onClose: () => void;
  /** Runs once it has closed, played its exit, and given focus back. */
  onExited?: () => void;
  /** The content. It unmounts on closing, and a picture of it plays the exit. */
  children?: ReactNode;
  /** Where it sits. At an edge it is a panel that slides from that edge. Default `'center'`. */
  placement?: 'center' | 'start' | 'end' | 'bottom';
  /** How it enters and leaves when it is in the centre. Default `'scale'`. */
  variant?: ModalVariant;
  /** Its greatest width. Default `'md'`, or the window's width for a panel at the bottom. */
  size?: 'sm' | 'md' | 'lg' | 'xl' | 'full';
  /** Whether a click on the backdrop calls `onClose`. Default true. */
  closeOnBackdropClick?: boolean;
  /** Whether Escape and a phone's Back gesture call `onClose`. Default true. */
  closeOnEscape?: boolean;
  /** Adds a button in the panel's corner, which calls `onClose`. Default false. */
  closeButton?: boolean;
  /** That button's name. Default "Close". */
  closeLabel?: string;
  /** What takes focus on opening: a ref, or a selector. Default: the first control. */
  initialFocus?: RefObject<HTMLElement | null> | string;
  /** `'alertdialog'` tells screen readers that it needs an answer. Default `'dialog'`. */
  role?: 'dialog' | 'alertdialog';
  /** The dialog's id. */
  id?: string;
  /** Classes for the panel. */
  className?: string;
  /** Inline styles for the panel. */
  style?: CSSProperties;
  /** Classes for the backdrop. */
  backdropClassName?: string;
  /** A data attribute for the dialog, such as `data-testid`. */
  [dataAttribute: `data-${string}`]: unknown;
}

/** What our own parts can pass besides. */
export interface ModalProps extends AnimatedModalProps {
  /** Where focus goes back to, for a modal that is asked for some time before it is rendered. */
  returnTo?: ReturnPlaces;
}
