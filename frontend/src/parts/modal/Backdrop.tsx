'use client';
import { clsx } from 'clsx';
import { useRef, type MouseEvent, type PointerEvent, type ReactElement } from 'react';
import { useEnterExit } from '../../base/motion/useEnterExit.ts';
import { fade } from '../../base/motion/variants.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { keepFromAncestors } from './closing/ownEvents.ts';
import { openPopups, runUnlessPopupCloses } from './closing/popups.ts';
import { activeModal } from './modalStack.ts';

interface BackdropProps {
  isOpen: boolean;
  className?: string;
  /**
   * Runs as a layout effect, with the backdrop's element. The backdrop comes before the content, so this is in time to
   * open the dialog for `autoFocus` and for content that measures itself.
   */
  onMount: (backdrop: HTMLElement) => (() => void) | undefined;
  /** Runs for a click that was meant for the backdrop, and for nothing else. */
  onPress: () => void;
}

/** The dimmed area. It is a sibling of the panel, so a drag that starts or ends in the panel is no click on it. */
export function Backdrop({ isOpen, className, onMount, onPress }: BackdropProps): ReactElement {
  const backdrop = useRef<HTMLDivElement>(null);
  /** Set while a press that began here is under way. */
  const popupsAtPress = useRef<Element[]>(undefined);

  useClientLayoutEffect(() => (backdrop.current ? onMount(backdrop.current) : undefined), [onMount]);
  useEnterExit(backdrop, { shown: isOpen, variant: fade });

  function onPointerDown(event: PointerEvent): void {
    keepFromAncestors(event);
    const modal = activeModal();
    popupsAtPress.current = modal && openPopups(modal);
  }

  function onClick(event: MouseEvent): void {
    keepFromAncestors(event);
    const popups = popupsAtPress.current;
    popupsAtPress.current = undefined;
    // A tap's click goes to whatever is under the finger by then, which is the backdrop if the touch opened the modal.
    const beganElsewhere = event.isTrusted && event.detail > 0 && !popups;
    const isRepeat = event.detail > 1;
    if (!beganElsewhere && !isRepeat) runUnlessPopupCloses(popups ?? [], onPress);
  }

  return (
    <div
      ref={backdrop}
      role="presentation"
      className={clsx('cue-modal-backdrop', className)}
      onClick={onClick}
      onPointerDown={onPointerDown}
      onPointerUp={keepFromAncestors}
      onMouseDown={keepFromAncestors}
      onMouseUp={keepFromAncestors}
      onTouchStart={keepFromAncestors}
      onTouchEnd={keepFromAncestors}
      onDoubleClick={keepFromAncestors}
      onContextMenu={keepFromAncestors}
    />
  );
}
