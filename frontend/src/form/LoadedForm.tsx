'use client';
import { useRef, useState, type ReactElement } from 'react';
import { FormProvider, useForm, type FieldValues } from 'react-hook-form';
import { InlineMessage } from '../messages/InlineMessage.tsx';
import { useUnsavedChangesGuard } from '../guard/useUnsavedChangesGuard.ts';
import { Icons } from '../shared/Icons.tsx';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import type { RemoteFormProps } from './props.ts';
import { useBaseline } from './useBaseline.ts';
import { useSave } from './useSave.ts';

interface LoadedFormProps extends RemoteFormProps {
  loaded: FieldValues;
  onSaved: (values: FieldValues) => void;
}

interface GuardProps {
  useGuard: (isDirty: boolean, message?: string) => unknown;
  isDirty: boolean;
  message?: string;
}

/** A component of its own, so that `guard` can be turned on and off. */
function Guard({ useGuard, isDirty, message }: GuardProps): null {
  useGuard(isDirty, message);
  return null;
}

/** The form of `RemoteForm`, once it has values. */
export function LoadedForm(props: LoadedFormProps): ReactElement {
  const { loaded, onSaved, renderForm, guard = useUnsavedChangesGuard, labels, className } = props;
  const form = useForm({ defaultValues: loaded });
  const { isDirty, rebase } = useBaseline(form, loaded);
  const { submit, isSubmitting, unplaced } = useSave(form, props, (saved, sent) => {
    rebase(saved, sent);
    onSaved(saved);
  });

  const element = useRef<HTMLFormElement>(null);
  const [needsButton, setNeedsButton] = useState(false);
  useClientLayoutEffect(() => {
    const controls = [...element.current!.elements] as HTMLButtonElement[];
    setNeedsButton(
      !controls.some((control) => control.type === 'submit' && !control.matches('.cue-form-submit')),
    );
  });

  return (
    <FormProvider {...form}>
      {guard && <Guard useGuard={guard} isDirty={isDirty} message={labels?.unsaved} />}
      <form ref={element} className={className} aria-busy={isSubmitting} onSubmit={submit}>
        <InlineMessage
          error
          visible={unplaced.length > 0}
          className="cue:mb-[16px]"
          content={unplaced.map((message, index) => (
            <div key={index}>{message}</div>
          ))}
        />
        {renderForm({ register: form.register, errors: form.formState.errors, isSubmitting, isDirty, form })}
        {needsButton && (
          // Not `disabled`, which would drop the focus of whoever pressed it.
          <button
            type="submit"
            className="cue-button cue-form-submit"
            data-variant="primary"
            aria-disabled={isSubmitting}
          >
            {isSubmitting && <Icons.spinner width={16} height={16} />}
            {isSubmitting ? (labels?.saving ?? 'Saving…') : (labels?.save ?? 'Save')}
          </button>
        )}
      </form>
    </FormProvider>
  );
}
