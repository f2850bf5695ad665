'use client';
import {
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { keepFromAncestors } from '../modal/closing/ownEvents.ts';
import { AnswerButtons } from './AnswerButtons.tsx';
import type { Question } from './createQuestions.ts';
import { questions } from './sharedQueue.ts';
import type { ConfirmLabels } from './types.ts';

/** Pins the form to the foot of a panel that scrolls, if that leaves room to read. Says whether the form is in view. */
function pinIfTall(form: HTMLFormElement): boolean {
  const panel = form.parentElement;
  if (!panel || panel.scrollHeight <= panel.clientHeight) return true;
  // It is measured as it would be, with the padding that it has when pinned.
  form.toggleAttribute('data-pinned', true);
  return form.toggleAttribute('data-pinned', form.offsetHeight < panel.clientHeight / 2);
}

interface AnswerFormProps {
  question: Question;
  labels: ConfirmLabels;
  /** Gets the control on which focus starts. */
  firstFocus: RefObject<HTMLElement | null>;
}

/** Differences that nobody can see do not count: spaces at the ends or doubled, and the two ways to encode an accent. */
const asSeen = (text: string): string => text.normalize().trim().replace(/\s+/g, ' ');

/** Holding Enter must not try failing work again and again. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat) event.preventDefault();
}

/** The part of a confirm dialog that takes the answer: the field, the last failure, and the buttons. */
export function AnswerForm({ question, labels, firstFocus }: AnswerFormProps): ReactElement {
  const { id, phase, error } = question;
  const { choices, requireText } = question.prompt;
  const form = useRef<HTMLFormElement>(null);
  const [typed, setTyped] = useState('');
  const isWorking = phase === 'working';
  const canConfirm = !requireText || asSeen(typed) === asSeen(requireText);

  const startsOnField = Boolean(requireText) && choices[0]?.tone !== 'danger';
  function noteFirstFocus(control: HTMLElement | null): void {
    firstFocus.current = control;
  }

  // This runs before the modal moves focus. Focus on a control that is out of view would scroll the question away.
  useClientLayoutEffect(() => {
    if (form.current && !pinIfTall(form.current)) firstFocus.current = null;
  }, [firstFocus]);

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    if (canConfirm && choices[0]) void questions.choose(id, choices[0], labels.error);
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- these only watch the controls inside
    <form
      ref={form}
      className="cue-confirm-form"
      onSubmit={onSubmit}
      onKeyDown={ignoreHeldEnter}
      onClick={keepFromAncestors}
    >
      {requireText && (
        <label className="cue-confirm-field">
          <span>{labels.requireText(requireText)}</span>
          <input
            ref={startsOnField ? noteFirstFocus : undefined}
            value={typed}
            readOnly={isWorking}
            autoComplete="off"
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
            dir="auto"
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
      )}
      {error && (
        // It keeps its room during another try, so that the buttons hold still. A new `key` then remounts it, so
        // that the same error is announced again.
        <p key={phase} role={isWorking ? undefined : 'alert'} className="cue-confirm-error">
          {error}
        </p>
      )}
      <AnswerButtons
        question={question}
        labels={labels}
        canChoose={canConfirm}
        firstFocus={startsOnField ? undefined : noteFirstFocus}
      />
    </form>
  );
}
