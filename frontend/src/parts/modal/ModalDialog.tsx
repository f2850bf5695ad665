'use client';
import { clsx } from 'clsx';
import { useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { isFocusLost } from '../../base/focus/rescueFocus.ts';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { Presence } from '../../base/picture/Presence.tsx';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { appearanceOf } from './appearance.ts';
import { Backdrop } from './Backdrop.tsx';
import { ignoreSecondClick } from './closing/ignoreSecondClick.ts';
import { ownEvents } from './closing/ownEvents.ts';
import { focusInside } from './focus/focusInside.ts';
import { ModalCloseButton } from './ModalCloseButton.tsx';
import { activeModal, modalStack } from './modalStack.ts';
import { nameFromHeading } from './nameFromHeading.ts';
import type { ModalProps } from './props.ts';
import { ModalContainerContext } from './useModalContainer.ts';
import { useOpen } from './useOpen.ts';

interface ModalDialogProps extends ModalProps {
  /** Runs when the exit has played to its end. */
  onDone: () => void;
}

const isDialogAttribute = (name: string): boolean => name.startsWith('aria-') || name.startsWith('data-');

/** The dialog of `AnimatedModal`. It stays to the end of the exit, but its panel is mounted only while it is open. */
export function ModalDialog(props: ModalDialogProps): ReactElement {
  const { isOpen, id, role, className, style, backdropClassName, closeButton, children, onDone } = props;
  const attributes = Object.fromEntries(Object.entries(props).filter(([name]) => isDialogAttribute(name)));
  const isNamed = Boolean(props['aria-label'] || props['aria-labelledby']);
  // As an only child, React can update text even once it has been translated.
  const isText = typeof children === 'string';
  const { placement, sizeClass, motion } = appearanceOf(props);
  const reducedClass = useReducedMotion() && 'motion-reduce';
  const latest = useLatest(props);
  const dialog = useRef<HTMLDialogElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const marker = useRef<HTMLTemplateElement>(null);
  const [container, setContainer] = useState<HTMLElement>();

  function requestClose(): void {
    if (latest.current.isOpen) latest.current.onClose?.();
  }

  function onEscape(): void {
    if (latest.current.closeOnEscape !== false) requestClose();
  }

  function onBackdropPress(): void {
    if (latest.current.closeOnBackdropClick !== false) requestClose();
  }

  const open = useOpen(marker, {
    isOpen,
    returnTo: props.returnTo,
    onEscape,
    onSubmit: requestClose,
  });

  useClientLayoutEffect(() => {
    if (!dialog.current) return;
    setContainer(dialog.current);
    ignoreSecondClick();
    if (panel.current) {
      if (activeModal()?.dialog === dialog.current) focusInside(panel.current, latest.current.initialFocus);
    } else if (isFocusLost(document) && modalStack().at(-1)?.dialog === dialog.current) {
      // Focus went with the panel, and goes back to the page only after the exit.
      dialog.current.focus({ preventScroll: true });
    }
  }, [isOpen, latest]);

  // Not through `className`, where a change would take away the class of the page's theme.
  useClientLayoutEffect(
    () => void dialog.current?.classList.toggle('motion-reduce', Boolean(reducedClass)),
    [reducedClass],
  );

  useClientLayoutEffect(() => {
    if (!isNamed && dialog.current && panel.current) return nameFromHeading(dialog.current, panel.current);
  }, [isNamed, isOpen]);

  return (
    <>
      {!container && <template ref={marker} />}
      {createPortal(
        <dialog
          ref={dialog}
          aria-modal
          {...attributes}
          {...ownEvents}
          id={id}
          role={role}
          tabIndex={-1}
          className="cue-modal"
          data-state={isOpen ? 'open' : 'leaving'}
          data-placement={placement}
        >
          <Backdrop isOpen={isOpen} className={backdropClassName} onMount={open} onPress={onBackdropPress} />
          <ModalContainerContext.Provider value={container}>
            <Presence shown={isOpen} elementRef={panel} variant={motion} onExited={onDone}>
              <div
                ref={panel}
                tabIndex={-1}
                className={clsx(
                  'cue-modal-panel',
                  sizeClass,
                  closeButton && 'cue-modal-closable',
                  className,
                  reducedClass,
                )}
                style={style}
              >
                {isText && !closeButton ? (
                  children
                ) : (
                  <>
                    {children}
                    {closeButton && <ModalCloseButton label={props.closeLabel} onClick={requestClose} />}
                  </>
                )}
              </div>
            </Presence>
          </ModalContainerContext.Provider>
        </dialog>,
        document.body,
      )}
    </>
  );
}
