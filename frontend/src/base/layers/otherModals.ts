import { listen } from '../events/listen.ts';

/** Matches a dialog, whoever drew it. */
export const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

/** The attributes with which a modal puts the rest of the page out of reach. */
export const HIDING_ATTRIBUTES = ['aria-hidden', 'inert'];

/** Undoes what another library's modal did to put an element out of reach. */
export function bringBackInReach(element: Element): void {
  for (const name of HIDING_ATTRIBUTES) element.removeAttribute(name);
}

/**
 * Other libraries' modals pull focus back, close on a press outside and block scrolling, all from listeners on the
 * document or the window. This stops the chosen events just short of those. React has had them by then, because it
 * listens on the container of each portal.
 */
export function keepFromOtherModals<Kind extends Event>(
  types: string | string[],
  shouldKeep: (event: Kind) => boolean,
): () => void {
  function onEvent(event: Kind): void {
    if (shouldKeep(event)) event.stopPropagation();
  }
  return listen(document.documentElement, types, onEvent, { passive: true });
}
