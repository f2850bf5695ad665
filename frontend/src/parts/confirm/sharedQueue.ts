import { createSignal, type Signal } from '../../base/react/createSignal.ts';
import { createQuestions, type Questions } from './createQuestions.ts';

/** The page's questions. A server never adds to them. */
export const questions: Questions = /* @__PURE__ */ createQuestions();

/** A token for each `ConfirmHost` that is mounted. The last one draws the dialogs. */
export const hosts: Signal<object[]> = /* @__PURE__ */ createSignal<object[]>([]);

/** Makes a host the one that draws the dialogs. The returned function takes it away, along with what it was drawing. */
export function addHost(host: object): () => void {
  hosts.set([...hosts.get(), host]);

  function remove(): void {
    if (hosts.get().at(-1) === host) questions.abandonAll();
    hosts.set(hosts.get().filter((other) => other !== host));
  }
  // StrictMode takes a host away and adds another at once. The wait lets that one take over, with nothing answered.
  // It is a promise, because Jest's fake timers hold `queueMicrotask` back, and may be thrown away with it.
  return () => void Promise.resolve().then(remove);
}
