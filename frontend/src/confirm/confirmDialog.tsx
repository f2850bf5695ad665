import { createRoot, type Root } from 'react-dom/client';
import { findReturnPlaces } from '../motion/modal/focus/returnFocus.ts';
import { Dialogs } from './Dialogs.tsx';
import { readOptions } from './readOptions.ts';
import { hosts, questions } from './sharedQueue.ts';
import type { ConfirmOptions } from './types.ts';

let standIn: Root | undefined;

/** Without a `ConfirmHost`, the dialogs get a React root of their own. They are portalled, so it need not be in the page. */
function ensureHost(): void {
  if (standIn || hosts.get().length > 0) return;
  // The prefix keeps the ids made here apart from those of the app's own root.
  const root = createRoot(document.createElement('div'), { identifierPrefix: 'cue-confirm' });
  standIn = root;
  // A render that starts inside a React action waits for that action to end, and the action is waiting for the answer.
  queueMicrotask(() => root.render(<Dialogs />));
}

/**
 * Asks a question in a dialog. It resolves `true` once the person has confirmed and `onConfirm` has succeeded, and
 * `false` for every other ending. It never rejects. A string is short for `{ title }`.
 */
export function confirmDialog(question: ConfirmOptions | string): Promise<boolean> {
  if (typeof document === 'undefined') return Promise.resolve(false);
  const options = readOptions(question);
  if (options.signal?.aborted) return Promise.resolve(false);
  ensureHost();
  // A menu whose item is asking may be gone by the time that the dialog is rendered, so its button is found now.
  return questions.ask(options, findReturnPlaces());
}
