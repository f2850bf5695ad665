import type { RefObject } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { fieldsOf } from './fields/fieldsOf.ts';
import { rememberFocus } from './fields/rememberFocus.ts';
import { showValues } from './fields/showValues.ts';
import { merge } from './values/merge.ts';
import { startingValues, withStartingValues } from './values/startingValues.ts';
import { toJsonValues } from './values/toJsonValues.ts';
import { isUnchanged, type Tree } from './values/tree.ts';

/** A form's values, seen against the baseline: what the server last said that it holds. */
export interface Baseline {
  /** The values as the server is to get them. */
  readValues: () => Tree;
  /** Works out whether the form is dirty, and tells `onDirtyChange`. */
  compare: () => void;
  /** Takes new values from the server. Whatever the person has changed since `since` stays. */
  rebase: (theirs: Tree, since?: Tree) => void;
  /** Keeps the form from being reset until the function that it returns is called. A reset would cut a submit short. */
  holdReset: () => () => void;
}

const KEEP_STATE = {
  keepValues: true,
  keepErrors: true,
  keepTouched: true,
  keepIsSubmitted: true,
  keepIsSubmitSuccessful: true,
  keepSubmitCount: true,
};

/** Whether the form may be reset now, may not, or may not and has a reset waiting. */
type ResetState = 'free' | 'held' | 'due';

interface BaselineOptions {
  form: UseFormReturn;
  loaded: Tree;
  element: RefObject<HTMLFormElement | null>;
  onDirtyChange: (isDirty: boolean) => void;
  /** Runs something once the form has been drawn with its new values. */
  afterDraw: (effect: () => void) => void;
}

/** Follows a form that has been given `loaded`. */
export function createBaseline({
  form,
  loaded,
  element,
  onDirtyChange,
  afterDraw,
}: BaselineOptions): Baseline {
  let base = loaded;
  let starting: unknown;
  let resetState: ResetState = 'free';

  const valuesAgainst = (original: Tree): Tree => toJsonValues(form.getValues(), original, fieldsOf(form));

  function compare(): boolean {
    const values = valuesAgainst(base);
    starting ??= startingValues(values, base);
    const isDirty = !isUnchanged(values, withStartingValues(base, starting));
    onDirtyChange(isDirty);
    return isDirty;
  }

  /** Gives react-hook-form the new baseline, for its own `isDirty`, `dirtyFields` and `reset()`. */
  function resetDefaults(): void {
    const isDirty = compare();
    if (resetState === 'free') form.reset(isDirty ? base : form.getValues(), KEEP_STATE);
    else resetState = 'due';
  }

  function rebase(theirs: Tree, since: Tree = base): void {
    const mine = valuesAgainst(since);
    const merged = merge({
      base: withStartingValues(since, starting),
      mine,
      theirs: withStartingValues(theirs, starting),
    });
    base = theirs;
    const restoreFocus = rememberFocus(element.current);
    const changes = showValues(form, mine, merged as Tree);
    if (changes.length > 0) afterDraw(() => restoreFocus(changes));
    resetDefaults();
  }

  function holdReset(): () => void {
    resetState = 'held';
    return () => {
      const isDue = resetState === 'due';
      resetState = 'free';
      if (isDue) resetDefaults();
    };
  }

  return { readValues: () => valuesAgainst(base), rebase, holdReset, compare };
}
