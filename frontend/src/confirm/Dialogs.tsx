'use client';
import { useSyncExternalStore, type ReactNode } from 'react';
import { QuestionDialog } from './QuestionDialog.tsx';
import { hosts, questions } from './sharedQueue.ts';
import type { ConfirmHostProps } from './types.ts';

interface DialogsProps extends ConfirmHostProps {
  /** The token of the `ConfirmHost` that this is in. With none, it draws only while the app has no host. */
  host?: object;
}

/** A dialog for each question that is on screen, if it is this host's turn to draw them. */
export function Dialogs({ host, ...props }: DialogsProps): ReactNode {
  const mounted = useSyncExternalStore(hosts.subscribe, hosts.get, hosts.get);
  const asked = useSyncExternalStore(questions.subscribe, questions.get, questions.get);
  if (mounted.at(-1) !== host) return null;
  return asked
    .filter(({ phase }) => phase !== 'waiting')
    .map((question) => <QuestionDialog key={question.id} question={question} {...props} />);
}
