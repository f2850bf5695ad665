'use client';
import type { AriaAttributes, ReactNode, RefObject } from 'react';
import { useIsHydrating } from '../../shared/useIsHydrating.ts';
import { useFrozen } from '../useFrozen.ts';
import { usePresence } from '../usePresence.ts';
import type { ModalVariant } from '../variants.ts';
import { ModalDialog } from './ModalDialog.tsx';

/** Props of `AnimatedModal`. Any `aria-*` prop goes to the dialog. */
export interface AnimatedModalProps extends AriaAttributes {
  /** Whether it is open. Nothing else opens or closes it. */
  isOpen: boolean;
  /** Asks you to close it: Escape, the backdrop, or a `<form method="dialog">`. */
  onClose: () => void;
  /** The content. It stays as it was during the exit. */
  children?: ReactNode;
  /** How it enters and leaves. Default `'scale'`. */
  variant?: ModalVariant;
  /** Its greatest width. Default `'md'`. */
  size?: 'sm' | 'md' | 'lg' | 'xl' | 'full';
  /** Whether a click on the backdrop calls `onClose`. Default true. */
  closeOnBackdropClick?: boolean;
  /** Whether Escape calls `onClose`. Default true. */
  closeOnEscape?: boolean;
  /** What takes focus on opening: a ref, or a selector. Default: the first control. */
  initialFocus?: RefObject<HTMLElement | null> | string;
  /** Classes for the panel. */
  className?: string;
  /** Classes for the backdrop. */
  backdropClassName?: string;
}

/** A native modal dialog that animates in and out. */
export function AnimatedModal(props: AnimatedModalProps): ReactNode {
  const isOpen = !!props.isOpen;
  // A portal cannot be server-rendered, so one that starts open appears after hydration.
  const hydrating = useIsHydrating();
  const [present, onDone] = usePresence(isOpen && !hydrating);
  const shownProps = useFrozen(props, !isOpen);
  return present && <ModalDialog {...shownProps} isOpen={isOpen} onDone={onDone} />;
}
