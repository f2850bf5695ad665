import { listen, stopAll } from '../../../base/events/listen.ts';

/** Whether a key does something, as Enter and a shortcut do. Typing and moving about do not count. */
function isCommand(event: KeyboardEvent): boolean {
  // A browser's autofill sends key events that have no key.
  const { key = '', ctrlKey, metaKey, repeat } = event;
  const canAct = key.length === 1 || key === 'Enter' || key === 'Delete' || key === 'Backspace';
  if (repeat || !canAct) return false;
  // Enter counts in any field, since it submits a form or sends a message.
  if (key === 'Enter' || ctrlKey || metaKey) return true;
  const [target] = event.composedPath();
  const isTyping = target instanceof Element && target.matches('input,textarea,[contenteditable]');
  return !isTyping;
}

/** Reports each action of the person's, before the app's own handler for it runs. It returns the function that stops. */
export function watchActions(report: () => void): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (isCommand(event)) report();
  }
  return stopAll(
    listen(window, ['pointerup', 'click', 'change', 'drop'], report, { capture: true }),
    listen(window, 'keydown', onKeyDown, { capture: true }),
  );
}
