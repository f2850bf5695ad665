'use client';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { useLatest } from '../shared/useLatest.ts';
import { holdUnsaved, type Question } from './unsavedChanges.ts';

/** Has a question put before the page is left, for as long as `isDirty`. Every guard is built on this. */
export function useQuestion(
  isDirty: boolean,
  message: string = 'You have unsaved changes. Leave this page anyway?',
  ask?: Question['ask'],
): void {
  const question = useLatest({ message, ask });
  useClientLayoutEffect(() => (isDirty ? holdUnsaved(question) : undefined), [isDirty, question]);
}
