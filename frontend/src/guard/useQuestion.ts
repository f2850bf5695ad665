'use client';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { useLatest } from '../shared/useLatest.ts';
import { holdUnsaved, type Question } from './unsavedChanges.ts';

/**
 * Registers unsaved changes for as long as `isDirty`, with the message to show if the person tries to leave. That alone
 * guards a reload or a close. The routers' blockers read the same register.
 */
export function useQuestion(
  isDirty: boolean,
  message: string = 'You have unsaved changes. Leave this page anyway?',
  ask?: Question['ask'],
): void {
  const question = useLatest({ message, ask });
  useClientLayoutEffect(() => (isDirty ? holdUnsaved(question) : undefined), [isDirty, question]);
}
