'use client';
import { clsx } from 'clsx';
import { useRef, useState, type MouseEvent, type ReactElement, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { DARK, THEMED } from '../../shared/theme.ts';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { useLatest } from '../../shared/useLatest.ts';
import { choose } from '../choose.ts';
import { useEnterExit } from '../useEnterExit.ts';
import { useReducedMotion } from '../useReducedMotion.ts';
import { fade, modalTransitionVariants } from '../variants.ts';
import type { AnimatedModalProps } from './AnimatedModal.tsx';
import { watchCloseRequests } from './closeRequests.ts';
import { focusInside, keepTabInside } from './focus.ts';
import { nameFromHeading } from './nameFromHeading.ts';
import { showDialog } from './showDialog.ts';
import { ModalContainerContext } from './useModalContainer.ts';

const SIZES = {
  sm: 'cue-modal-sm',
  md: 'cue-modal-md',
  lg: 'cue-modal-lg',
  xl: 'cue-modal-xl',
  full: 'cue-modal-full',
};

interface BackdropProps {
  backdropRef: RefObject<HTMLDivElement | null>;
  className?: string;
  onClick: (event: MouseEvent) => void;
}

/** It comes before the content, so its effect opens the dialog in time for `autoFocus` and for content that measures. */
function Backdrop({ backdropRef, className, onClick }: BackdropProps): ReactElement {
  useClientLayoutEffect(
    () => showDialog(backdropRef.current!.parentElement as HTMLDialogElement),
    [backdropRef],
  );
  // A sibling of the panel, so a drag that starts or ends in the panel is no click on it.
  return (
    <div
      ref={backdropRef}
      role="presentation"
      className={clsx('cue-modal-backdrop', className)}
      onClick={onClick}
    />
  );
}

/** The dialog of `AnimatedModal`, mounted from the start of its entry to the end of its exit. */
export function ModalDialog(props: AnimatedModalProps & { onDone: () => void }): ReactElement {
  const { isOpen, children, variant, size, className, backdropClassName, onDone } = props;
  const aria = Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith('aria-')));
  const isNamed = !!(props['aria-label'] || props['aria-labelledby']);
  const latest = useLatest(props);
  const backdrop = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const marker = useRef<HTMLTemplateElement>(null);
  const [container, setContainer] = useState<HTMLDialogElement>();
  const reduced = useReducedMotion();
  const dialog = (): HTMLDialogElement => panel.current!.parentElement as HTMLDialogElement;

  useEnterExit(backdrop, { shown: isOpen, variant: fade });
  useEnterExit(panel, { shown: isOpen, variant: choose(modalTransitionVariants, variant, 'scale'), onDone });

  useClientLayoutEffect(() => {
    // The portal leaves behind any theme or direction that was set below the body.
    const themed = marker.current?.closest(`body :is(${THEMED})`);
    const directed = marker.current?.closest<HTMLElement>('body [dir]');
    if (themed) dialog().dataset.theme = themed.matches(DARK) ? 'dark' : 'light';
    if (directed) dialog().dir = directed.dir;
    setContainer(dialog());
    return keepTabInside(dialog());
  }, []);

  useClientLayoutEffect(() => {
    if (!isOpen) return;
    focusInside(panel.current!, latest.current.initialFocus);
    return watchCloseRequests(dialog(), (byEscape) => {
      if (!byEscape || latest.current.closeOnEscape !== false) latest.current.onClose?.();
    });
  }, [isOpen, latest]);

  useClientLayoutEffect(() => (isNamed ? undefined : nameFromHeading(dialog(), panel.current!)), [isNamed]);

  return (
    <>
      {!container && <template ref={marker} />}
      {createPortal(
        <dialog
          aria-modal
          {...aria}
          className={clsx('cue-modal', reduced && 'motion-reduce')}
          data-state={isOpen ? 'open' : 'leaving'}
        >
          <Backdrop
            backdropRef={backdrop}
            className={backdropClassName}
            // The second half of a double click on the opener lands here.
            onClick={({ detail }) =>
              detail < 2 && isOpen && props.closeOnBackdropClick !== false && props.onClose?.()
            }
          />
          <div
            ref={panel}
            tabIndex={-1}
            className={clsx(
              'cue-modal-panel',
              choose(SIZES, size, 'md'),
              className,
              reduced && 'motion-reduce',
            )}
          >
            <ModalContainerContext.Provider value={container}>{children}</ModalContainerContext.Provider>
          </div>
        </dialog>,
        document.body,
      )}
    </>
  );
}
