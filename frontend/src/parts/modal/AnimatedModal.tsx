'use client';
import { useEffect, useRef, type ReactNode } from 'react';
import { usePresence } from '../../base/motion/usePresence.ts';
import { useFrozen } from '../../base/react/useFrozen.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { ModalDialog } from './ModalDialog.tsx';
import type { AnimatedModalProps } from './props.ts';

export type { AnimatedModalProps };

/** A modal dialog that animates in and out, in the centre of the window or at an edge. */
export function AnimatedModal(props: AnimatedModalProps): ReactNode {
  const isOpen = Boolean(props.isOpen);
  // A portal cannot be server-rendered, so one that starts open appears after hydration.
  const isHydrating = useIsHydrating();
  const [isPresent, onDone] = usePresence(isOpen && !isHydrating);
  // The dialog keeps its attributes, and its placement, for the exit.
  const shownProps = useFrozen(props, !isOpen);

  const wasPresent = useRef(false);
  useEffect(() => {
    if (wasPresent.current && !isPresent) callSafely(props.onExited);
    wasPresent.current = isPresent;
  });

  return isPresent && <ModalDialog {...shownProps} isOpen={isOpen} onDone={onDone} />;
}
