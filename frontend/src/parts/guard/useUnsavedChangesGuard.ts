'use client';
import { confirmLeave, type CoreGuardOptions } from './unsavedChanges.ts';
import { useQuestion } from './useQuestion.ts';

/**
 * Asks before a reload or a close while `isDirty`. It returns a function that asks now, for a departure that no guard
 * can see: true means go ahead.
 */
export function useUnsavedChangesGuard(
  isDirty: boolean,
  message?: string,
  options?: CoreGuardOptions,
): () => boolean {
  useQuestion(isDirty, message, { shouldAsk: options?.shouldAsk });
  return confirmLeave;
}
