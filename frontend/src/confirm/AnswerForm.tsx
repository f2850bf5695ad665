'use client';
import { useState, type KeyboardEvent, type ReactElement, type RefObject, type SyntheticEvent } from 'react';
import { PendingButtonBase } from '../button/PendingButtonBase.tsx';
import { keepFromAncestors } from '../motion/modal/closing/ownEvents.ts';
import type { Question } from './createQuestions.ts';
import { questions } from './sharedQueue.ts';
import type { ConfirmLabels } from './types.ts';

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

/** The part of a confirm dialog that takes the answer: the field, the last failure, and the two buttons. */
export function AnswerForm({ question, labels, firstFocus }: AnswerFormProps): ReactElement {
  const { id, phase, error } = question;
  const { confirmLabel, cancelLabel, tone, requireText } = question.options;
  const [typed, setTyped] = useState('');
  const isWorking = phase === 'working';
  const isDanger = tone === 'danger';
  const canConfirm = !requireText || asSeen(typed) === asSeen(requireText);

  const startsOn = isDanger ? 'cancel' : requireText ? 'field' : 'confirm';
  function noteFirstFocus(control: HTMLElement | null): void {
    firstFocus.current = control;
  }

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    keepFromAncestors(event);
    if (canConfirm) void questions.confirm(id, labels.error);
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- these only watch the controls inside
    <form
      className="cue-confirm-form"
      onSubmit={onSubmit}
      onKeyDown={ignoreHeldEnter}
      onClick={keepFromAncestors}
      onChange={keepFromAncestors}
    >
      {requireText && (
        <label className="cue-confirm-field">
          <span>{labels.requireText(requireText)}</span>
          <input
            ref={startsOn === 'field' ? noteFirstFocus : undefined}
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
      <div className="cue-confirm-buttons">
        <PendingButtonBase
          ref={startsOn === 'cancel' ? noteFirstFocus : undefined}
          type="button"
          variant="secondary"
          aria-disabled={isWorking || undefined}
          onClick={() => questions.cancel(id)}
        >
          {cancelLabel || labels.cancel}
        </PendingButtonBase>
        <PendingButtonBase
          ref={startsOn === 'confirm' ? noteFirstFocus : undefined}
          type="submit"
          variant={isDanger ? 'danger' : 'primary'}
          pending={isWorking}
          disabled={!canConfirm}
        >
          {confirmLabel || labels.confirm}
        </PendingButtonBase>
      </div>
    </form>
  );
}
