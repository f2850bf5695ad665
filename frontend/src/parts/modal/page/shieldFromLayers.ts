import { listen, stopAll } from '../../../base/events/listen.ts';
import { ABOVE_REACT_ARIA } from '../../../base/layers/createLayer.ts';
import { keepFromOtherModals } from '../../../base/layers/otherModals.ts';
import { layerOf, openPopups } from '../closing/popups.ts';
import { activeModal, isTopmost, type StackedModal } from '../modalStack.ts';

/** Mantine's modal hears Escape before anything else can, and leaves it alone inside an element with this attribute. */
const OWNS_ESCAPE_IN_MANTINE = 'data-mantine-escape-popover';

const isDisplayed = (element: Element): boolean => element.getClientRects().length > 0;

/** Other libraries' dialogs that are open, and the menu from which the modal was opened. */
function findLayersBeneath({ dialog, returnTo }: StackedModal): HTMLElement[] {
  const dialogs = document.querySelectorAll<HTMLElement>('[role=dialog],[role=alertdialog]');
  const menu = returnTo.openers[0]?.closest<HTMLElement>('[role=menu]');
  return [...dialogs, menu ?? []]
    .flat()
    .filter((layer) => !layer.matches('.cue-modal') && !dialog.contains(layer) && isDisplayed(layer));
}

/**
 * Another library's modal or menu does not know that ours is above it. Until the returned function is called, this
 * keeps it from taking focus back, blocking our scrolling, and closing on our presses or our Escape.
 */
export function shieldFromLayers(modal: StackedModal): () => void {
  const { dialog, origin } = modal;
  const layers = findLayersBeneath(modal);
  if (layers.length === 0) return () => {};
  for (const name of [ABOVE_REACT_ARIA, OWNS_ESCAPE_IN_MANTINE]) dialog.setAttribute(name, '');

  // Radix takes the pointer from a layer that one of its own has covered. Such a layer has stopped listening.
  const isOverLayer = (): boolean =>
    layers.some((layer) => isDisplayed(layer) && layer.style.pointerEvents !== 'none');

  function isOurEscape(event: KeyboardEvent): boolean {
    const isInPopup = layerOf(event)?.matches('.cue-modal') === false;
    return event.key === 'Escape' && activeModal() === modal && !isInPopup && isOverLayer();
  }

  // Radix gives this style to the layer that is listening for a press outside. It does not count a press in its own React
  // children as outside.
  const wouldDismissRadix = (layer: HTMLElement): boolean =>
    layer.style.pointerEvents === 'auto' && isDisplayed(layer) && !layer.contains(origin);

  // Radix takes Escape on its way down through the document, unless it is handled already. Really handling it there
  // would deny our own content its say, so the key only looks handled, and only for that one step.
  function disguiseEscape(event: KeyboardEvent): void {
    if (isOurEscape(event))
      Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
  }
  const removeDisguise = (event: Event): boolean => Reflect.deleteProperty(event, 'defaultPrevented');

  // A press that begins on a select and ends on its list is a click on the body, which Base UI takes as one outside.
  function stopClickOnBody(event: MouseEvent): void {
    if (event.target === document.body) event.stopPropagation();
  }

  return stopAll(
    listen(window, 'click', stopClickOnBody, { capture: true }),
    keepFromOtherModals(
      ['focusin', 'focusout', 'wheel', 'touchmove'],
      () => isTopmost(modal) && isOverLayer(),
    ),
    keepFromOtherModals(
      'pointerdown',
      (event) => event.composedPath().includes(dialog) && layers.some(wouldDismissRadix),
    ),
    keepFromOtherModals<KeyboardEvent>(
      'keydown',
      (event) => isOurEscape(event) && openPopups(modal).length === 0,
    ),
    listen(window, 'keydown', disguiseEscape, { capture: true }),
    listen(document.documentElement, 'keydown', removeDisguise, { capture: true }),
  );
}
