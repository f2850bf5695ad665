'use client';
import { clsx } from 'clsx';
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { SafeContent } from '../../base/react/SafeContent.tsx';
import { AnimatedModal } from '../modal/AnimatedModal.tsx';
import type { ModalProps } from '../modal/props.ts';
import { AnswerForm } from './AnswerForm.tsx';
import type { Question } from './createQuestions.ts';
import { withDefaultLabels } from './labels.tsx';
import { questions } from './sharedQueue.ts';
import type { ConfirmHostProps } from './types.ts';

/** The same component, with the props that only our own parts pass. */
const Modal: (props: ModalProps) => ReactNode = AnimatedModal;

/** The dialog for one question. */
export function QuestionDialog({
  question,
  labels: appLabels,
  className,
}: ConfirmHostProps & { question: Question }): ReactElement {
  const { id, phase, returnTo } = question;
  const { title, description, choices, isAlert } = question.prompt;
  const labels = withDefaultLabels(appLabels);
  const defaultTitle = isAlert ? labels.alertTitle : labels.title;
  const isDanger = choices.length > 0 && choices.every(({ tone }) => tone === 'danger');
  const isOpen = phase !== 'answered';
  const titleId = useId();
  const descriptionId = useId();
  const firstFocus = useRef<HTMLElement>(null);

  // A question that was answered before it could be drawn has no exit to wait for.
  const [wasEverOpen] = useState(isOpen);
  useEffect(() => {
    if (!wasEverOpen) questions.remove(id);
  }, [wasEverOpen, id]);

  return (
    <Modal
      isOpen={isOpen}
      onClose={() => questions.cancel(id)}
      onExited={() => questions.remove(id)}
      returnTo={returnTo}
      initialFocus={firstFocus}
      role="alertdialog"
      aria-labelledby={titleId}
      aria-describedby={description ? descriptionId : undefined}
      data-tone={isDanger ? 'danger' : 'default'}
      className={clsx('cue-confirm', className)}
    >
      <h2 id={titleId} className="cue-confirm-title">
        <SafeContent fallback={defaultTitle}>{title ?? defaultTitle}</SafeContent>
      </h2>
      {description ? (
        <div id={descriptionId} className="cue-confirm-description">
          <SafeContent>{description}</SafeContent>
        </div>
      ) : null}
      <SafeContent>
        <AnswerForm question={question} labels={labels} firstFocus={firstFocus} />
      </SafeContent>
    </Modal>
  );
}
