import { listen, stopAll } from '../../shared/listen.ts';

/** Whether a key does something, as Enter and a shortcut do. Typing and moving about do not count. */
function isCommand({ key, ctrlKey, metaKey, repeat, target }: KeyboardEvent): boolean {
  if (repeat) return false;
  if (key === 'Enter' || ctrlKey || metaKey) return true;
  const isTyping = target instanceof Element && target.matches('input,textarea,[contenteditable]');
  // A browser's autofill sends key events that have no key.
  return !isTyping && (key?.length === 1 || key === 'Delete' || key === 'Backspace');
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
