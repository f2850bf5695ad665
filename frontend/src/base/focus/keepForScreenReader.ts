import { listen } from '../events/listen.ts';

/**
 * Orca says nothing of a control that gets focus just as the last one vanishes. So this leaves what is on its way out
 * known to screen readers, and makes it inert as soon as the person does anything, before they could reach it.
 */
export function keepForScreenReader(leaving: HTMLElement): void {
  leaving.inert = false;
  leaving.removeAttribute('aria-hidden');
  const stop = listen(
    leaving.ownerDocument,
    ['keydown', 'pointerdown'],
    () => {
      leaving.inert = true;
      stop();
    },
    { capture: true },
  );
}
