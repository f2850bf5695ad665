import { createRoot, type Root } from 'react-dom/client';
import { isInstant, onReset, runInAct } from '../../base/environment/testHooks.ts';
import { findReturnPlaces } from '../modal/focus/returnFocus.ts';
import { Dialogs } from './Dialogs.tsx';
import { hosts, questions } from './sharedQueue.ts';
import type { Choice, Prompt } from './types.ts';

let standIn: Root | undefined;

function removeStandIn(): void {
  standIn?.unmount();
  standIn = undefined;
}

/** Without a `ConfirmHost`, the dialogs get a React root of their own. They are portalled, so it need not be in the page. */
function ensureHost(): void {
  if (standIn || hosts.get().length > 0) return;
  // The prefix keeps the ids made here apart from those of the app's own root.
  standIn = createRoot(document.createElement('div'), { identifierPrefix: 'cue-confirm' });
  const render = (): void => standIn?.render(<Dialogs />);
  if (process.env.NODE_ENV !== 'production') onReset(removeStandIn);
  // A render that starts inside a React action waits for that action to end, and the action is waiting for the answer.
  if (process.env.NODE_ENV !== 'production' && isInstant()) runInAct(render);
  else void Promise.resolve().then(render);
}

/** Puts a question in the queue, and gives the choice that was made, if any. It never rejects. */
export function openQuestion(prompt: Prompt): Promise<Choice | undefined> {
  if (typeof document === 'undefined' || prompt.signal?.aborted) return Promise.resolve(undefined);
  ensureHost();
  // A menu whose item is asking may be gone by the time that the dialog is rendered, so its button is found now.
  return questions.ask(prompt, findReturnPlaces());
}
