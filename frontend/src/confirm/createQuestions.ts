import { readErrorMessage } from '../http/readErrorMessage.ts';
import type { ReturnPlaces } from '../motion/modal/modalStack.ts';
import { createSignal, type Signal } from '../shared/createSignal.ts';
import { listen, stopAll } from '../shared/listen.ts';
import { attempt } from './attempt.ts';
import type { ConfirmOptions } from './types.ts';

/** One call of `confirmDialog`, from when it is made until its dialog is gone. */
export interface Question {
  id: number;
  options: ConfirmOptions;
  returnTo: ReturnPlaces;
  /** It is waiting its turn, on screen, running `onConfirm`, or playing its exit. */
  phase: 'waiting' | 'asking' | 'working' | 'answered';
  /** Why `onConfirm` last failed. */
  error?: string;
  /** The questions whose `onConfirm` was running when this one was asked. They may be waiting for it, so it opens above them. */
  askedDuring: number[];
  /** Settles the caller's promise. */
  resolve: (isConfirmed: boolean) => void;
}

/** The questions that have been asked, in order, and what can happen to each. */
export interface Questions extends Omit<Signal<Question[]>, 'set'> {
  ask: (options: ConfirmOptions, returnTo: ReturnPlaces) => Promise<boolean>;
  /** The person said yes. `fallbackError` is for a failure that says nothing readable. */
  confirm: (id: number, fallbackError?: string) => Promise<void>;
  /** The person said no, which they cannot do while `onConfirm` runs. */
  cancel: (id: number) => void;
  /** Its dialog is gone, which makes room for the next. */
  remove: (id: number) => void;
  /** There is nowhere to show them any more, so every answer is no. */
  abandonAll: () => void;
}

/** The same questions, with the first one that need not wait any longer put on screen. */
function withNextShown(questions: Question[]): Question[] {
  const onScreen = questions.filter(({ phase }) => phase !== 'waiting');
  const next = questions.find(
    ({ phase, askedDuring }) => phase === 'waiting' && onScreen.every(({ id }) => askedDuring.includes(id)),
  );
  return questions.map((question) => (question === next ? { ...question, phase: 'asking' } : question));
}

/** Makes the queue of questions. It lives outside React, so that a question can be asked from anywhere. */
export function createQuestions(): Questions {
  const { get, set, subscribe } = createSignal<Question[]>([]);
  let lastId = 0;

  const find = (id: number): Question | undefined => get().find((question) => question.id === id);

  function update(id: number, changes: Partial<Question>): void {
    set(get().map((question) => (question.id === id ? { ...question, ...changes } : question)));
  }

  function remove(id: number): void {
    set(withNextShown(get().filter((question) => question.id !== id)));
  }

  function answer(id: number, isConfirmed: boolean): void {
    const question = find(id);
    if (!question || question.phase === 'answered') return;
    question.resolve(isConfirmed);
    if (question.phase === 'waiting') remove(id);
    else update(id, { phase: 'answered' });
  }

  function cancel(id: number): void {
    if (find(id)?.phase !== 'working') answer(id, false);
  }

  async function confirm(id: number, fallbackError?: string): Promise<void> {
    const question = find(id);
    if (question?.phase !== 'asking') return;
    const { onConfirm } = question.options;
    if (!onConfirm) return answer(id, true);

    update(id, { phase: 'working' });
    const { kind, value } = await attempt(onConfirm, () => find(id)?.phase === 'working');
    if (kind === 'success') return answer(id, true);
    const error = kind === 'failure' ? await readErrorMessage(value, fallbackError) : undefined;
    // The signal may have closed it meanwhile.
    if (find(id)?.phase === 'working') update(id, { phase: 'asking', error });
  }

  function ask(options: ConfirmOptions, returnTo: ReturnPlaces): Promise<boolean> {
    lastId += 1;
    const id = lastId;
    const askedDuring = get().flatMap((other) => (other.phase === 'working' ? other.id : []));
    const stopListening = stopAll(
      listen(options.signal, 'abort', () => answer(id, false)),
      listen(window, 'popstate', () => cancel(id), { capture: true }),
    );
    return new Promise<boolean>((resolve) => {
      set(withNextShown([...get(), { id, options, returnTo, phase: 'waiting', askedDuring, resolve }]));
    }).finally(stopListening);
  }

  function abandonAll(): void {
    for (const question of get()) question.resolve(false);
    set([]);
  }

  return { get, subscribe, ask, confirm, cancel, remove, abandonAll };
}
