'use client';
import { clsx } from 'clsx';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { useTranslationKey } from '../../../base/react/useTranslationKey.ts';
import type { ToastLabels } from '../provider/props.ts';
import type { SlotSnapshot } from '../store/model.ts';
import type { Toast } from '../types.ts';
import { ACTION_KINDS, isToastAction, pressAction, type ActionKind } from './actions.ts';
import type { ClassesOf } from './classesFor.ts';
import { guarded } from './guarded.tsx';
import { inProviderWords } from './inProviderWords.ts';

interface ToastButtonProps {
  kind: ActionKind;
  current: SlotSnapshot;
  options: Toast;
  labels: ToastLabels;
  classesOf: ClassesOf;
}

/** A toast's `action` or its `cancel`. */
export function ToastButton({ kind, current, options, labels, classesOf }: ToastButtonProps): ReactNode {
  const given = options[kind];
  const ref = useRef<HTMLButtonElement>(null);
  const key = useTranslationKey(ref, [isToastAction(given) && given.label], { text: 'all' });

  // Bare text needs an element of its own, or React could not remove it from a translated page.
  if (typeof given === 'string' && given !== '') return <span>{given}</span>;
  if (!isToastAction(given)) return guarded(given);

  const { slot, revision } = current;
  const { label, onClick, variant = ACTION_KINDS[kind].variant, actionButtonStyle } = given;

  function click(event: MouseEvent<HTMLButtonElement>): void {
    if (!slot.leavingAs) pressAction(event, { entry: slot.entry, revision, kind, onClick });
  }

  return (
    <button
      key={key}
      ref={ref}
      type="button"
      className={clsx('cue-button', classesOf(`${kind}Button`))}
      style={options[`${kind}ButtonStyle`] ?? actionButtonStyle}
      data-variant={variant}
      data-spoken=""
      onClick={click}
    >
      {guarded(inProviderWords(label, labels))}
    </button>
  );
}
