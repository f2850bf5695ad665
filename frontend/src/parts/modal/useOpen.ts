'use client';
import { useCallback, useRef, useState, type RefObject } from 'react';
import { stopAll } from '../../base/events/listen.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { findReturnPlaces } from './focus/returnFocus.ts';
import { inheritFrom } from './inheritFrom.ts';
import type { ReturnPlaces } from './modalStack.ts';
import { openModal } from './openModal.ts';

interface UseOpenOptions {
  isOpen: boolean;
  returnTo: ReturnPlaces | undefined;
  onEscape: () => void;
  onSubmit: () => void;
}

/**
 * Gives the effect that opens the dialog around a backdrop. It runs before React has filled the dialog's
 * ref, so it finds that from the backdrop. `marker` is an element that is briefly where the app rendered the modal.
 */
export function useOpen(
  marker: RefObject<Element | null>,
  options: UseOpenOptions,
): (backdrop: HTMLElement) => (() => void) | undefined {
  const latest = useLatest(options);
  const origin = useRef<Element>(undefined);
  // The update that opens the modal may also remove the menu that it was opened from, so this cannot wait for an effect.
  const [placesAtRender] = useState(options.returnTo ?? findReturnPlaces);

  return useCallback(
    ({ parentElement: dialog }) => {
      // A hidden tree that is shown again runs its effects again, even for a modal that has closed meanwhile.
      if (!latest.current.isOpen) return;
      if (!(dialog instanceof HTMLDialogElement)) return;
      origin.current ??= marker.current?.parentElement ?? undefined;

      const placesNow = findReturnPlaces();
      const [focused] = placesNow.openers;
      const hasFocusMoved = focused !== undefined && focused !== placesAtRender.openers[0];
      const returnTo = hasFocusMoved ? placesNow : placesAtRender;

      // A modal whose React root is not in the page takes after the control that opened it.
      const source = [origin.current, marker.current, returnTo.openers.at(-1)].find(
        (element) => element?.isConnected,
      );
      const stopInheriting = inheritFrom(source ?? document.body, dialog);

      const close = openModal({
        dialog,
        origin: origin.current ?? null,
        returnTo,
        onEscape: () => latest.current.onEscape(),
        onSubmit: () => latest.current.onSubmit(),
      });
      return stopAll(close, stopInheriting);
    },
    [marker, latest, placesAtRender],
  );
}
