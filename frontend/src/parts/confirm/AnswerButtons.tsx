'use client';
import type { ReactElement, Ref } from 'react';
import { PendingButtonBase } from '../button/PendingButtonBase.tsx';
import type { Question } from './createQuestions.ts';
import { questions } from './sharedQueue.ts';
import type { Choice, ConfirmLabels } from './types.ts';

interface AnswerButtonsProps {
  question: Question;
  labels: ConfirmLabels;
  canChoose: boolean;
  /** Gets the button on which focus starts: the main choice's or, if every choice is dangerous, Cancel. */
  firstFocus: Ref<HTMLButtonElement> | undefined;
}

/** Cancel, and then a button for each choice. The first choice submits the form around them. */
export function AnswerButtons({ question, labels, canChoose, firstFocus }: AnswerButtonsProps): ReactElement {
  const { id, phase, chosen } = question;
  const { choices, cancelLabel, isAlert } = question.prompt;
  const isWorking = phase === 'working';
  const main = choices.find(({ tone }) => tone !== 'danger');

  function variantOf(choice: Choice): 'primary' | 'secondary' | 'danger' {
    if (choice.tone === 'danger') return 'danger';
    return choice === main ? 'primary' : 'secondary';
  }

  return (
    <div className="cue-confirm-buttons">
      <PendingButtonBase
        ref={main ? undefined : firstFocus}
        type="button"
        variant={isAlert ? 'primary' : 'secondary'}
        aria-disabled={isWorking || undefined}
        onClick={() => questions.cancel(id)}
      >
        {cancelLabel || (isAlert ? labels.ok : labels.cancel)}
      </PendingButtonBase>
      {choices.map((choice, index) => (
        <PendingButtonBase
          key={index}
          ref={choice === main ? firstFocus : undefined}
          type={index === 0 ? 'submit' : 'button'}
          variant={variantOf(choice)}
          pending={isWorking && choice === chosen}
          labels={labels}
          aria-disabled={isWorking || undefined}
          disabled={!canChoose}
          onClick={index === 0 ? undefined : () => void questions.choose(id, choice, labels.error)}
        >
          {choice.label || labels.confirm}
        </PendingButtonBase>
      ))}
    </div>
  );
}
