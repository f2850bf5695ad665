import { listen, stopAll } from '../../base/events/listen.ts';

/** Whether a form is about to load a new page. iOS sends no `beforeunload`, so there this is the only sign. */
function loadsPage({ defaultPrevented, target }: SubmitEvent): boolean {
  const form = target as HTMLFormElement;
  return (
    !defaultPrevented && form.getAttribute('method') !== 'dialog' && form.getAttribute('target') !== '_blank'
  );
}

/**
 * Calls `listener` when this tab begins to load another page. No event says that it has stopped, or that the page has
 * turned out to be a download.
 */
export function watchLeaving(listener: () => void): () => void {
  return stopAll(
    listen(window, 'beforeunload', listener),
    listen<SubmitEvent>(window, 'submit', (event) => {
      if (loadsPage(event)) listener();
    }),
  );
}
