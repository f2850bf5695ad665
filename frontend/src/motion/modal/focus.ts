import type { RefObject } from 'react';
import { listen } from '../../shared/listen.ts';

const CANDIDATES =
  'a[href],button,input,select,textarea,summary,iframe,[contenteditable],[controls],[tabindex]';

/** Focuses the first, or last, tab stop that accepts focus. Trying each is surer than working out which would. */
function focusEdge(container: HTMLElement, last?: boolean): boolean {
  const stops = [...container.querySelectorAll<HTMLElement>(CANDIDATES)].filter(
    (element) => element.getAttribute('tabindex') !== '-1',
  );
  return (last ? stops.reverse() : stops).some((element) => {
    element.focus();
    return document.activeElement === element;
  });
}

/** Puts focus on `initialFocus` or, if it is not in the panel already, on the first control or the panel itself. */
export function focusInside(panel: HTMLElement, initialFocus?: RefObject<HTMLElement | null> | string): void {
  (typeof initialFocus === 'string'
    ? panel.querySelector<HTMLElement>(initialFocus)
    : initialFocus?.current
  )?.focus();
  if (panel !== document.activeElement && panel.contains(document.activeElement)) return;
  // A control at the foot of tall content would open it scrolled past its start.
  const { scrollTop } = panel;
  if (!focusEdge(panel) || panel.scrollTop !== scrollTop) panel.focus();
  panel.scrollTop = scrollTop;
}

/** Makes Tab wrap round. A native modal lets it leave for the browser's own controls. */
export function keepTabInside(dialog: HTMLDialogElement): () => void {
  return listen<KeyboardEvent>(dialog, 'keydown', ({ key, shiftKey }) => {
    if (key !== 'Tab') return;
    // A stop at the edge for this one key press. If the browser reaches it, there was nothing further.
    const edge = document.createElement('span');
    const from = document.activeElement as HTMLElement;
    edge.tabIndex = 0;
    edge.onfocus = () => {
      edge.tabIndex = -1;
      if (!focusEdge(dialog, shiftKey)) from.focus();
    };
    dialog[shiftKey ? 'prepend' : 'append'](edge);
    setTimeout(() => edge.remove());
  });
}
