import { listen } from '../../../base/events/listen.ts';

const PRESSING_KEYS = ['Enter', ' '];

/**
 * The key that opened a modal may still be down when focus arrives on one of its buttons. This keeps the rest of that
 * key press, and its repeats, from pressing the button. It ends with the next key, or when the returned function is called.
 */
export function ignoreOpeningKey(dialog: Element): () => void {
  function onKey(event: KeyboardEvent): void {
    if (event.type === 'keydown' && !event.repeat) stop();
    else if (PRESSING_KEYS.includes(event.key)) event.preventDefault();
  }
  const stop = listen(dialog, ['keydown', 'keypress', 'keyup'], onKey, { capture: true });
  return stop;
}
