import { guardSecondClick } from '../../../base/events/guardSecondClick.ts';
import { listen } from '../../../base/events/listen.ts';

/**
 * The first half of a double click may close a toast. By the second, another toast has slid under the pointer, or the
 * page lies open there. This swallows that second click, until the returned function is called.
 */
export function guardDoubleClicks(layer: HTMLElement): () => void {
  function onClick(event: MouseEvent): void {
    const clicked = event.target instanceof Element && event.target.closest('.cue-toast,.cue-backlog');
    if (clicked) guardSecondClick(event, clicked);
  }

  return listen(layer, 'click', onClick, { capture: true });
}
