'use client';
import { confirmLeave } from './unsavedChanges.ts';
import { useQuestion } from './useQuestion.ts';

/**
 * Asks before a reload or a close while `isDirty`. It returns a function that asks now, for a departure that no guard
 * can see: true means go ahead.
 */
export function useUnsavedChangesGuard(isDirty: boolean, message?: string): () => boolean {
  useQuestion(isDirty, message);
  return confirmLeave;
}
