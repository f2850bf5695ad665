'use client';
import { clsx } from 'clsx';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { callSafely } from '../../shared/callSafely.ts';
import { isObject } from '../../shared/isObject.ts';
import { useTranslationKey } from '../../shared/useTranslationKey.ts';
import type { ToastLabels } from '../provider/props.ts';
import type { SlotSnapshot } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import type { Toast, ToastAction } from '../types.ts';
import type { ClassesOf } from './classesFor.ts';
import { guarded } from './guarded.tsx';
import { inProviderWords } from './inProviderWords.ts';

interface ToastButtonProps {
  kind: 'action' | 'cancel';
  current: SlotSnapshot;
  options: Toast;
  labels: ToastLabels;
  classesOf: ClassesOf;
}

const KINDS = {
  action: { variant: 'primary', closeReason: 'action' },
  cancel: { variant: 'secondary', closeReason: 'manual' },
} as const;

/** Whether an `action` or a `cancel` describes a button, rather than being a node of the app's own. */
export const isToastAction = (given: Toast['action']): given is ToastAction =>
  isObject(given) && 'label' in given && given.label !== undefined;

/** A toast's `action` or its `cancel`. */
export function ToastButton({ kind, current, options, labels, classesOf }: ToastButtonProps): ReactNode {
  const given = options[kind];
  const ref = useRef<HTMLButtonElement>(null);
  const key = useTranslationKey(ref, [isToastAction(given) && given.label], { text: 'all' });

  // Bare text needs an element of its own, or React could not remove it from a translated page.
  if (typeof given === 'string' && given !== '') return <span>{given}</span>;
  if (!isToastAction(given)) return guarded(given);

  const { slot, revision } = current;
  const { label, onClick, variant = KINDS[kind].variant, actionButtonStyle } = given;

  function click(event: MouseEvent<HTMLButtonElement>): void {
    if (slot.leavingAs) return;
    callSafely(onClick, event);
    // A handler that showed this id again, as a retry does, has made a toast that nobody asked to close.
    const isSameToast = store.find(options.id) === slot.entry && slot.entry.revision === revision;
    if (isSameToast && !event.defaultPrevented) store.dismiss(options.id, KINDS[kind].closeReason);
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
