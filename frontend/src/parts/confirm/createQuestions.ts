import { watchPath } from '../../base/address/watchPath.ts';
import { onReset, withinTest } from '../../base/environment/testHooks.ts';
import { listen, stopAll } from '../../base/events/listen.ts';
import { createSignal, type Signal } from '../../base/react/createSignal.ts';
import { readErrorMessage } from '../../base/replies/readErrorMessage.ts';
import type { ReturnPlaces } from '../modal/modalStack.ts';
import { attempt } from './attempt.ts';
import type { Choice, Prompt } from './types.ts';

/** One call of `confirmDialog` or its kin, from when it is made until its dialog is gone. */
export interface Question {
  id: number;
  prompt: Prompt;
  returnTo: ReturnPlaces;
  /** It is waiting its turn, on screen, running a choice's work, or playing its exit. */
  phase: 'waiting' | 'asking' | 'working' | 'answered';
  /** The choice whose work ran last. */
  chosen?: Choice;
  /** Whether the path has changed while that work ran. */
  hasLostPage?: boolean;
  /** Why the work last failed. */
  error?: string;
  /** The questions whose work was running when this one was asked. They may be waiting for it, so it opens above them. */
  askedDuring: number[];
  /** Settles the caller's promise. */
  resolve: (choice: Choice | undefined) => void;
  /** Stops watching for what would close it. */
  stopWatching: () => void;
}

/** The questions that have been asked, in order, and what can happen to each. */
export interface Questions extends Omit<Signal<Question[]>, 'set'> {
  ask: (prompt: Prompt, returnTo: ReturnPlaces) => Promise<Choice | undefined>;
  /** The person made a choice. `fallbackError` is for a failure that says nothing readable. */
  choose: (id: number, choice: Choice, fallbackError?: string) => Promise<void>;
  /** The person said no, which they cannot do while a choice's work runs. */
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

  function answer(id: number, choice?: Choice): void {
    const question = find(id);
    if (!question || question.phase === 'answered') return;
    question.stopWatching();
    question.resolve(choice);
    if (question.phase === 'waiting') remove(id);
    else update(id, { phase: 'answered' });
  }

  function cancel(id: number): void {
    if (find(id)?.phase !== 'working') answer(id);
  }

  function leavePage(id: number): void {
    // The work may be what navigates, and then its success is still the answer.
    if (find(id)?.phase === 'working') update(id, { hasLostPage: true });
    else answer(id);
  }

  function fail(id: number, error: string | undefined): void {
    const question = find(id);
    // The signal may have closed it meanwhile.
    if (question?.phase !== 'working') return;
    if (!question.hasLostPage) return update(id, { phase: 'asking', error });
    if (!error) return answer(id);

    // Nothing may be tried again from another page, but the person must still learn that it failed.
    const { title, description } = question.prompt;
    question.resolve(undefined);
    update(id, { phase: 'asking', error, prompt: { title, description, choices: [], isAlert: true } });
  }

  async function choose(id: number, choice: Choice, fallbackError?: string): Promise<void> {
    if (find(id)?.phase !== 'asking') return;
    if (!choice.onChoose) return answer(id, choice);

    update(id, { phase: 'working', chosen: choice });
    const { kind, value } = await withinTest(attempt(choice.onChoose, () => find(id)?.phase === 'working'));
    if (kind === 'success') return answer(id, choice);
    fail(id, kind === 'failure' ? await withinTest(readErrorMessage(value, fallbackError)) : undefined);
  }

  function ask(prompt: Prompt, returnTo: ReturnPlaces): Promise<Choice | undefined> {
    if (process.env.NODE_ENV !== 'production') onReset(dropAll);
    lastId += 1;
    const id = lastId;
    const askedDuring = get().flatMap((other) => (other.phase === 'working' ? other.id : []));
    const stopWatching = stopAll(
      listen(prompt.signal, 'abort', () => answer(id)),
      listen(window, 'popstate', () => cancel(id), { capture: true }),
      watchPath(() => leavePage(id)),
    );
    return new Promise((resolve) => {
      const question: Question = {
        id,
        prompt,
        returnTo,
        phase: 'waiting',
        askedDuring,
        resolve,
        stopWatching,
      };
      set(withNextShown([...get(), question]));
    });
  }

  function abandonAll(): void {
    for (const question of get()) question.resolve(undefined);
    dropAll();
  }

  /** Forgets every question, and answers none. */
  function dropAll(): void {
    for (const question of get()) question.stopWatching();
    set([]);
  }

  return { get, subscribe, ask, choose, cancel, remove, abandonAll };
}
