'use client';
import { useEffect, useRef, useState, type FormEvent } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { withinTest } from '../../base/environment/testHooks.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { noticeIn } from '../../base/replies/noticeIn.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { showWhenToastsLoad } from '../../parts/toast/store/findStore.ts';
import type { Baseline } from './createBaseline.ts';
import { placeFieldErrors } from './fields/placeFieldErrors.ts';
import type { RemoteFormProps } from './props.ts';
import { save, type SaveResult } from './save.ts';
import { savedValues } from './values/savedValues.ts';
import type { Tree } from './values/tree.ts';

interface Saving {
  submit: (event: FormEvent) => void;
  isSubmitting: boolean;
  /** The messages that belong to no field on screen. */
  unplaced: string[];
}

/** What is left to do when a save has ended. */
interface Ending {
  unplaced?: string[];
  /** Runs after the next commit, when the guard knows that the form is clean and disabled fields can take focus again. */
  afterCommit?: () => unknown;
}

/** Thrown inside `handleSubmit`, which is how react-hook-form learns that a submit was not successful. */
const NOT_SAVED = new Error('Not saved');

function showToast(type: 'success' | 'error', title: string): void {
  showWhenToastsLoad(type, title, { deduplicate: true });
}

/** Saves a form, one request at a time, and shows how it went. */
export function useSave(
  form: UseFormReturn,
  baseline: Baseline,
  props: RemoteFormProps & { onSaved: (values: Tree) => void },
): Saving {
  const latest = useLatest(props);
  const isBusy = useRef(false);
  const [state, setState] = useState({ isSubmitting: false, unplaced: [] as string[] });
  const afterCommit = useRef<() => unknown>(undefined);
  /** False once the form is unmounted, and while an Activity hides it. */
  const isOnScreen = useRef(false);

  function runAfterCommit(): void {
    const effect = afterCommit.current;
    afterCommit.current = undefined;
    callSafely(effect);
  }

  useEffect(() => {
    if (!state.isSubmitting) runAfterCommit();
  }, [state]);

  useEffect(() => {
    isOnScreen.current = true;
    return () => {
      isOnScreen.current = false;
      runAfterCommit();
    };
  }, []);

  function showSuccess(sent: Tree, reply: unknown): Ending {
    const saved = savedValues(sent, reply);
    baseline.rebase(saved, sent);
    latest.current.onSaved(saved);
    showToast('success', noticeIn(reply) ?? latest.current.labels?.saved ?? 'Changes saved');
    return { afterCommit: () => latest.current.onSuccess?.(saved, reply) };
  }

  function showResult(result: SaveResult): Ending {
    if (result.kind === 'saved') return showSuccess(result.sent, result.reply);
    if (result.kind === 'unknown') return {};
    // With the form out of sight, a toast is the only place that the person will see.
    if (result.kind === 'failed' || !isOnScreen.current) showToast('error', result.message);
    if (result.kind === 'failed') return {};

    const { first, unplaced } =
      result.kind === 'invalid'
        ? placeFieldErrors(form, result.fieldErrors)
        : { first: result.field, unplaced: [result.message] };
    return { unplaced, afterCommit: first ? () => form.setFocus(first) : undefined };
  }

  async function validateAndSave(event: FormEvent): Promise<void> {
    let ending: Ending = {};
    isBusy.current = true;
    const releaseReset = baseline.holdReset();
    try {
      await form.handleSubmit(async () => {
        setState({ isSubmitting: true, unplaced: [] });
        // The values that `handleSubmit` gives leave out disabled fields.
        const result = await withinTest(save(baseline.readValues(), latest.current));
        ending = showResult(result);
        if (result.kind !== 'saved') throw NOT_SAVED;
      })(event);
    } catch (error) {
      if (error !== NOT_SAVED) throw error;
    } finally {
      releaseReset();
      isBusy.current = false;
      setState({ isSubmitting: false, unplaced: ending.unplaced ?? [] });
      afterCommit.current = ending.afterCommit;
      if (!isOnScreen.current) runAfterCommit();
    }
  }

  function submit(event: FormEvent): void {
    // A form in a portal, such as one in a modal, bubbles its submit here too.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (!isBusy.current) callSafely(validateAndSave, event);
  }

  return { ...state, submit };
}
