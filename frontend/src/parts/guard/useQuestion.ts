'use client';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { holdUnsaved, type Question } from './unsavedChanges.ts';
import { useCatchUp } from './useCatchUp.ts';

/**
 * Registers unsaved changes for as long as `isDirty`, with the message to show if the person tries to leave. That alone
 * guards a reload or a close. The routers' blockers read the same register.
 */
export function useQuestion(
  isDirty: boolean,
  message: string = 'You have unsaved changes. Leave this page anyway?',
  options: Omit<Question, 'message'>,
): void {
  const question = useLatest({ message, ...options });
  const catchUp = useCatchUp();
  useClientLayoutEffect(
    () => (isDirty ? holdUnsaved({ question, catchUp }) : undefined),
    [isDirty, question, catchUp],
  );
}
