'use client';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { useLatest } from '../shared/useLatest.ts';
import { confirmLeave, holdUnsaved } from './unsavedChanges.ts';

/**
 * Asks before a reload or a close while `isDirty`. It returns a function that asks now, for a departure that no guard
 * can see: true means go ahead.
 */
export function useUnsavedChangesGuard(
  isDirty: boolean,
  message: string = 'You have unsaved changes. Leave this page anyway?',
): () => boolean {
  const question = useLatest(message);
  useClientLayoutEffect(() => (isDirty ? holdUnsaved(question) : undefined), [isDirty, question]);
  return confirmLeave;
}
