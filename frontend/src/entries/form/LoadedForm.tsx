'use client';
import { useRef, useState, type ReactElement } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { PendingButton } from '../../parts/button/PendingButton.tsx';
import { useUnsavedChangesGuard } from '../../parts/guard/useUnsavedChangesGuard.ts';
import { InlineMessage } from '../../parts/messages/InlineMessage.tsx';
import { useHarmlessBlur } from './fields/useHarmlessBlur.ts';
import { useTickedChoices } from './fields/useTickedChoices.ts';
import type { RemoteFormProps } from './props.ts';
import { ignoreHeldEnter, ignoreSecondClick, isSubmitButton } from './repeatedPresses.ts';
import { useBaseline } from './useBaseline.ts';
import { useFocusAfterSave } from './useFocusAfterSave.ts';
import { useSave } from './useSave.ts';
import type { Tree } from './values/tree.ts';
import { warnIfTooOld } from './warnIfTooOld.ts';

interface LoadedFormProps extends RemoteFormProps {
  loaded: Tree;
  onSaved: (values: Tree) => void;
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

const hasOwnSubmitButton = (form: HTMLFormElement): boolean =>
  [...form.elements].some((control) => isSubmitButton(control) && !control.matches('.cue-form-submit'));

/** The form of `RemoteForm`, once it has values. */
export function LoadedForm(props: LoadedFormProps): ReactElement {
  const { loaded, renderForm, guard = useUnsavedChangesGuard, labels, className } = props;
  const element = useRef<HTMLFormElement>(null);
  const form = useForm({ defaultValues: loaded });
  warnIfTooOld(form);
  const { isDirty, ...baseline } = useBaseline(form, loaded, element);
  const { submit, isSubmitting, unplaced } = useSave(form, baseline, props);
  const focusHandlers = useHarmlessBlur(form);
  useTickedChoices(form, element);
  useFocusAfterSave(element, isSubmitting);

  const [needsButton, setNeedsButton] = useState(false);
  const [beginsWithText, setBeginsWithText] = useState(false);
  useClientLayoutEffect(() => {
    if (!element.current) return;
    setNeedsButton(!hasOwnSubmitButton(element.current));
    if (element.current.firstChild?.nodeType === Node.TEXT_NODE) setBeginsWithText(true);
  });

  const savingLabel = labels?.saving ?? 'Saving…';
  return (
    <FormProvider {...form}>
      {guard && <Guard useGuard={guard} isDirty={isDirty} message={labels?.unsaved} />}
      <form
        ref={element}
        className={className}
        aria-busy={isSubmitting}
        onSubmit={submit}
        onClickCapture={ignoreSecondClick}
        onKeyDownCapture={ignoreHeldEnter}
        {...focusHandlers}
      >
        <InlineMessage
          error
          visible={unplaced.length > 0}
          className="cue:mb-[16px]"
          content={unplaced.map((message, index) => (
            <div key={index}>{message}</div>
          ))}
        />
        {/* React puts the message before the next node, and cannot find text that a browser has translated. */}
        {beginsWithText && <span hidden />}
        {renderForm({ register: form.register, errors: form.formState.errors, isSubmitting, isDirty, form })}
        {needsButton && (
          <PendingButton
            type="submit"
            className="cue-form-submit"
            pending={isSubmitting}
            labels={{ pending: savingLabel }}
            data-widest={savingLabel}
          >
            {isSubmitting ? savingLabel : (labels?.save ?? 'Save')}
          </PendingButton>
        )}
      </form>
    </FormProvider>
  );
}
