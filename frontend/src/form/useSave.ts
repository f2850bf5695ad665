'use client';
import { useEffect, useRef, useState, type FormEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { isCancellation } from '../errors/isCancellation.ts';
import { readFailure } from '../http/readFailure.ts';
import { findFieldErrors } from '../http/reply/fieldErrors.ts';
import { noticeIn } from '../http/showNotice.ts';
import { callSafely } from '../shared/callSafely.ts';
import { useLatest } from '../shared/useLatest.ts';
import { toast } from '../toast/api/toast.ts';
import { placeFieldErrors } from './placeFieldErrors.ts';
import type { RemoteFormProps } from './props.ts';
import { request } from './request.ts';
import { savedValues, snapshot, withOriginalTypes } from './values.ts';

interface Saving {
  submit: (event: FormEvent) => void;
  isSubmitting: boolean;
  /** The server's messages that belong to no field. */
  unplaced: string[];
}

/** Saves a form, one request at a time, and shows how it went. */
export function useSave(
  form: UseFormReturn,
  props: RemoteFormProps,
  onSaved: (saved: FieldValues, sent: FieldValues) => void,
): Saving {
  const latest = useLatest(props);
  const busy = useRef(false);
  const [state, setState] = useState({ isSubmitting: false, unplaced: [] as string[] });
  // Runs after the next commit, when the guard knows that the form is clean and disabled fields can take focus again.
  const afterCommit = useRef<() => unknown>(undefined);

  useEffect(() => {
    if (state.isSubmitting) return;
    const effect = afterCommit.current;
    afterCommit.current = undefined;
    callSafely(effect);
  }, [state]);

  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);

  async function save(values: FieldValues): Promise<string[]> {
    const { url, fetcher, labels } = latest.current;
    // Not `values`, which leaves out disabled fields.
    const sent = snapshot(form.getValues());
    try {
      const original = form.formState.defaultValues;
      const reply = await request(url, fetcher, JSON.stringify(withOriginalTypes(values, original)));
      // An expired session often answers with its sign-in page and a 200.
      if (typeof reply === 'string' && /^\s*<(!doctype|html)/i.test(reply))
        throw new Error(
          labels?.saveError ?? 'The server did not confirm the save. You may need to sign in again.',
        );
      const saved = savedValues(withOriginalTypes(sent, original), reply);
      onSaved(saved, sent);
      toast.success(noticeIn(reply) ?? labels?.saved ?? 'Changes saved', { deduplicate: true });
      const succeed = (): unknown => latest.current.onSuccess?.(saved, reply);
      if (mounted.current) afterCommit.current = succeed;
      else callSafely(succeed);
    } catch (error) {
      const { status, body, message } = await readFailure(error, labels?.saveError);
      const fieldErrors = status === 400 || status === 422 ? findFieldErrors(body) : [];
      // With the form gone, a toast is the only place left.
      if (fieldErrors.length && mounted.current) {
        const { first, unplaced } = placeFieldErrors(form, fieldErrors);
        afterCommit.current = () => first && form.setFocus(first);
        return unplaced;
      }
      if (!isCancellation(error)) toast.error(message, { deduplicate: true });
    }
    return [];
  }

  async function submit(event: FormEvent): Promise<void> {
    let unplaced: string[] = [];
    busy.current = true;
    try {
      await form.handleSubmit(async (values) => {
        setState({ isSubmitting: true, unplaced });
        unplaced = await save(values);
      })(event);
    } finally {
      busy.current = false;
      setState({ isSubmitting: false, unplaced });
    }
  }

  return {
    ...state,
    submit(event) {
      // A form in a portal, such as one in a modal, bubbles its submit here too.
      if (event.target !== event.currentTarget) return;
      event.preventDefault();
      if (!busy.current) callSafely(submit, event);
    },
  };
}
