import { hasLayout } from '../../../base/environment/hasLayout.ts';

const OPEN_POPOVERS = '[popover=manual]:popover-open:not(.cue-layer,.cue-navigation-progress)';

/**
 * A manual popover, such as a cookie banner, is in the top layer, where no z-index can cover it. So those that are open
 * are hidden for as long as the dialog shows. It returns the function that shows them again.
 */
export function hidePopovers(dialog: HTMLDialogElement): () => void {
  const isCoveredAlready = !hasLayout() || dialog.matches(':modal');
  const popovers = isCoveredAlready ? [] : [...document.querySelectorAll(OPEN_POPOVERS)];
  // An animation overrides the style without touching what the popover's owner has set.
  const hidings = popovers
    .filter((popover) => !dialog.contains(popover))
    .map((popover) => popover.animate({ visibility: 'hidden' }, { fill: 'forwards' }));
  return () => {
    for (const hiding of hidings) hiding.cancel();
  };
}
