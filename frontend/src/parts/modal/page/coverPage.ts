import { hasLayout } from '../../../base/environment/hasLayout.ts';
import { listen } from '../../../base/events/listen.ts';
import { focusPath } from '../../../base/layers/focusPath.ts';
import { bringBackInReach, DIALOG, HIDING_ATTRIBUTES } from '../../../base/layers/otherModals.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { isLeaving, isTopmost, modalStack, type StackedModal } from '../modalStack.ts';
import { createHider } from './createHider.ts';
import { createLifter } from './createLifter.ts';
import { createSurvey } from './createSurvey.ts';

const HIGHEST_Z_INDEX = 2_147_483_647;
/** The room that each modal in a stack has for its popups. */
const Z_INDEXES_PER_MODAL = 100;
/** Orca names a dialog only if it can still see where focus came from, so the page stays for this long. */
const ARRIVAL_MS = 400;

/** A modal's hold on the page. */
export interface Cover {
  /** Whether a node is in the page behind the modal. */
  isBehind: (target: EventTarget | null) => boolean;
  /** Looks at the page again. */
  refresh: () => void;
  /** Leaves the page as it was. */
  remove: () => void;
}

/** jsdom lays nothing out, so it cannot tell the page from a popup. An app's tests can go on querying both. */
const NO_COVER: Cover = { isBehind: () => false, refresh() {}, remove() {} };

/** Where the open modals were rendered and opened from, leaving out what is in a portal of its own. */
function findAppParts(modal: StackedModal): Element[] {
  return [...modalStack(), modal]
    .flatMap(({ origin, returnTo }) => [origin ?? [], returnTo.openers].flat())
    .filter((part) => !part.closest(`${DIALOG},[role=menu],[role=listbox]`));
}

/** A native modal makes the page inert by itself, and may be a part of the page, which must then be heard. */
const isFocusInNativeModal = (): boolean => focusPath().some((element) => element.closest('dialog:modal'));

/** Hides the page behind a modal from screen readers, and keeps whatever comes on screen later above it and in reach. */
export function coverPage(modal: StackedModal): Cover {
  if (!hasLayout()) return NO_COVER;
  const { dialog } = modal;
  const observer = new MutationObserver(refresh);
  const survey = createSurvey(dialog, findAppParts(modal), observer);
  const hide = createHider();
  const lift = createLifter(dialog);
  const claimsModal = dialog.getAttribute('aria-modal') === 'true';
  let behind: Element[] = [];
  // After a click the page goes at once, since an app's test may look for the modal's button by the opener's name.
  let isArriving = focusPath().some((focused) => focused.matches(':focus-visible'));
  const arrival = startTimeout(() => {
    if (!isArriving) return;
    isArriving = false;
    refresh();
  }, ARRIVAL_MS);

  function refresh(): void {
    // While another of ours is above, whatever arrives belongs to that one.
    if (isTopmost(modal)) {
      ({ behind, popups: modal.popups } = survey());
      // During the exit the app may focus something in the page, such as a new page's heading, which must be heard.
      const confines = !isLeaving(modal) && !isFocusInNativeModal();
      hide(confines && !isArriving ? behind : []);
      const isAlone = modal.popups.length === 0;
      // Some screen readers cannot leave an element with `aria-modal`, not even for its own popup.
      if (claimsModal) dialog.setAttribute('aria-modal', String(confines && isAlone));
      // A kit's modal beneath ours hides all its siblings again whenever one of its own layers closes.
      if (isAlone && dialog.contains(document.activeElement)) bringBackInReach(dialog);
      observer.observe(dialog, { attributeFilter: HIDING_ATTRIBUTES });
    }
    const modalsAbove = modalStack().length - 1 - modalStack().indexOf(modal);
    dialog.toggleAttribute('data-cue-covered', modalsAbove > 0);
    lift(modal.popups, HIGHEST_Z_INDEX - modalsAbove * Z_INDEXES_PER_MODAL);
    // The changes just made are no reason to look again.
    observer.takeRecords();
  }

  // A popup that slides in, or fades out, comes into sight or leaves it with no change to the DOM.
  function onMotionEnd({ target }: Event): void {
    if (target instanceof Node && !dialog.contains(target)) refresh();
  }
  const stopListening = listen(window, ['transitionend', 'animationend'], onMotionEnd, { capture: true });

  return {
    refresh,
    isBehind: (target) =>
      target instanceof Node && behind.some((part) => part.contains(target)) && !isFocusInNativeModal(),
    remove() {
      clearTimeout(arrival);
      stopListening();
      observer.disconnect();
      hide([]);
      lift([], HIGHEST_Z_INDEX);
    },
  };
}
