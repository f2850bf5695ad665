'use client';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { changesToAdopt, isSame, snapshot } from './values.ts';

interface Baseline {
  isDirty: boolean;
  /** Takes new values from the server. Whatever the person changed since `since` stays. */
  rebase: (theirs: FieldValues, since?: FieldValues) => void;
}

const KEEP_STATE = {
  keepValues: true,
  keepErrors: true,
  keepTouched: true,
  keepIsSubmitted: true,
  keepSubmitCount: true,
};

/**
 * Compares a form with what the server holds. react-hook-form's own `isDirty` is true for an untouched form that has
 * a field the server did not send, and its `reset` would move the caret of someone typing.
 */
export function useBaseline(form: UseFormReturn, loaded: FieldValues): Baseline {
  const base = useRef(loaded);
  const [isDirty, setDirty] = useState(false);

  useEffect(() => form.watch(() => setDirty(!isSame(form.getValues(), base.current))).unsubscribe, [form]);

  const rebase = useCallback<Baseline['rebase']>(
    (theirs, since = base.current) => {
      base.current = theirs;
      for (const [path, value] of changesToAdopt(since, form.getValues(), theirs))
        form.setValue(path, snapshot(value));
      form.reset(theirs, KEEP_STATE);
      setDirty(!isSame(form.getValues(), theirs));
    },
    [form],
  );

  useEffect(() => {
    if (loaded !== base.current) rebase(loaded);
  }, [loaded, rebase]);

  return { isDirty, rebase };
}
