'use client';
import type { RefObject } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { useClientLayoutEffect } from '../../../base/react/useClientLayoutEffect.ts';
import { tickChoices } from './choices.ts';

/** Keeps the options for booleans and numbers ticked, as values change and as fields are drawn. */
export function useTickedChoices(form: UseFormReturn, element: RefObject<HTMLFormElement | null>): void {
  useClientLayoutEffect(() => tickChoices(form));

  useClientLayoutEffect(() => {
    const tick = (): void => tickChoices(form);
    // A component inside the form can draw a field without the form rendering.
    const observer = new MutationObserver(tick);
    if (element.current) observer.observe(element.current, { childList: true, subtree: true });
    const watcher = form.watch(tick);
    return () => {
      observer.disconnect();
      watcher.unsubscribe();
    };
  }, [form, element]);
}
