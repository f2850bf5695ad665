'use client';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { changesToAdopt, isSame, missingFrom, snapshot, withDefaults } from './values.ts';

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
  // What fields that the server did not send start as, such as a select's first option.
  const unsent = useRef<unknown>(undefined);
  const [isDirty, setDirty] = useState(false);
  const compare = useCallback(
    () => setDirty(!isSame(form.getValues(), withDefaults(base.current, unsent.current))),
    [form],
  );

  useEffect(() => {
    unsent.current ??= snapshot(missingFrom(base.current, form.getValues()));
    return form.watch(compare).unsubscribe;
  }, [form, compare]);

  const rebase = useCallback<Baseline['rebase']>(
    (theirs, since = base.current) => {
      base.current = theirs;
      for (const [path, value] of changesToAdopt(since, form.getValues(), theirs))
        form.setValue(path, snapshot(value));
      form.reset(theirs, KEEP_STATE);
      compare();
    },
    [form, compare],
  );

  useEffect(() => {
    if (loaded !== base.current) rebase(loaded);
  }, [loaded, rebase]);

  return { isDirty, rebase };
}
