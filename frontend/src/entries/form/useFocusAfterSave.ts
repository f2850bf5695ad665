'use client';
import { useRef, type RefObject } from 'react';
import { focusedIn } from '../../base/focus/focusedIn.ts';
import { focusFirstOf, isFocusLost } from '../../base/focus/rescueFocus.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

/** An app that disables its controls during a save drops the focus of whoever pressed Save. This gives it back. */
export function useFocusAfterSave(element: RefObject<HTMLFormElement | null>, isSubmitting: boolean): void {
  const disabledWithFocus = useRef<Element>(undefined);

  useClientLayoutEffect(() => {
    const form = element.current;
    // The browser takes focus from a disabled control only on its next frame.
    const focused = focusedIn(form);
    const isDropping = focused?.matches(':disabled');
    if (isSubmitting) {
      disabledWithFocus.current = isDropping ? focused : undefined;
      return;
    }
    const wasDropped = form && disabledWithFocus.current && isFocusLost(form.ownerDocument);
    // A button that is disabled while the form is clean cannot take it, and so the form does.
    if (isDropping) focusFirstOf([form]);
    else if (wasDropped) focusFirstOf([disabledWithFocus.current, form]);
    disabledWithFocus.current = undefined;
  }, [element, isSubmitting]);
}
