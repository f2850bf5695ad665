'use client';
import { useSyncExternalStore, type ReactNode } from 'react';
import { runInAct } from '../../base/environment/testHooks.ts';
import { stopAll } from '../../base/events/listen.ts';
import { QuestionDialog } from './QuestionDialog.tsx';
import { hosts, questions } from './sharedQueue.ts';
import type { ConfirmHostProps } from './types.ts';

interface DialogsProps extends ConfirmHostProps {
  /** The token of the `ConfirmHost` that this is in. With none, it draws only while the app has no host. */
  host?: object;
}

function subscribe(listener: () => void): () => void {
  const onChange = process.env.NODE_ENV === 'production' ? listener : () => runInAct(listener);
  return stopAll(hosts.subscribe(onChange), questions.subscribe(onChange));
}

/** A dialog for each question that is on screen, if it is this host's turn to draw them. */
export function Dialogs({ host, ...props }: DialogsProps): ReactNode {
  const mounted = useSyncExternalStore(subscribe, hosts.get, hosts.get);
  const asked = useSyncExternalStore(subscribe, questions.get, questions.get);
  if (mounted.at(-1) !== host) return null;
  return asked
    .filter(({ phase }) => phase !== 'waiting')
    .map((question) => <QuestionDialog key={question.id} question={question} {...props} />);
}
