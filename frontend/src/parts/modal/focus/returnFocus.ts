import { ancestorsInBody } from '../../../base/dom/ancestors.ts';
import { hasLayout } from '../../../base/environment/hasLayout.ts';
import { noteCounterpart } from '../../../base/focus/noteCounterpart.ts';
import { focusFirstOf } from '../../../base/focus/rescueFocus.ts';
import { focusPath } from '../../../base/layers/focusPath.ts';
import { modalStack, type ReturnPlaces } from '../modalStack.ts';
import { CONTROL } from './focusInside.ts';

const ROW = 'li,tr,[role=row],[role=listitem]';
/** The button of a menu that is open. Ant Design marks its own with a class, and nothing else. */
const OPEN_MENU_BUTTON =
  '[aria-haspopup=menu][aria-expanded=true],[aria-haspopup=true][aria-expanded=true],[class*=-dropdown-open]';

function buttonOf(menu: Element): Element | undefined {
  const controlsMenu = (button: Element): boolean =>
    document.getElementById(button.getAttribute('aria-controls') ?? '')?.contains(menu) ?? false;
  const buttons = [...document.querySelectorAll(OPEN_MENU_BUTTON)].filter((button) => !menu.contains(button));
  return (
    buttons.find(controlsMenu) ??
    document.getElementById(menu.getAttribute('aria-labelledby') ?? '') ??
    buttons[0]
  );
}

/** An opener and, while that is in a menu or a submenu, the button that opened the menu. */
function withMenuButtons(opener: Element): Element[] {
  const openers = [opener];
  for (const each of openers) {
    const menu = each.closest('[role=menu]');
    const button = menu && buttonOf(menu);
    if (button && !openers.includes(button)) openers.push(button);
  }
  return openers;
}

/** Where to go in the next row and the previous one, in case this one is deleted: to the same control, or to the first. */
function placesBeside(row: Element, opener: Element): Element[] {
  const counterpartIn = noteCounterpart(opener, row);
  return [row.nextElementSibling, row.previousElementSibling]
    .filter((other) => other !== null)
    .flatMap((other) => [counterpartIn(other) ?? [], other.querySelector(CONTROL) ?? other].flat());
}

/** An opener and its ancestors, with the places beside each row among them. */
function placesAround(opener: Element | undefined): Element[] {
  if (!opener) return [];
  return ancestorsInBody(opener).flatMap((box) => [
    box,
    ...(box.matches(ROW) ? placesBeside(box, opener) : []),
  ]);
}

const placesIn = ({ openers, attempted, nearby }: ReturnPlaces): Element[] =>
  [openers, attempted ?? [], nearby].flat().filter((place) => place.isConnected);

/** Where focus should go back to, for a modal that opens now. */
export function findReturnPlaces(): ReturnPlaces {
  const opener = focusPath().at(-1);
  const openers = opener && opener !== document.body ? withMenuButtons(opener) : [];
  // The modal beneath may close first, and then this one owes focus to that one's opener.
  const beneath = modalStack().at(-1)?.returnTo;
  const inherited = beneath ? placesIn(beneath) : [];
  return { openers, nearby: [...new Set([...placesAround(openers.at(-1)), ...inherited])] };
}

/** What is left of a closed menu or modal is its portal's root, which has no height. */
const isEmptyRoot = (place: Element): boolean => hasLayout() && place.getClientRects()[0]?.height === 0;

/** Focuses the best of the places that are still on screen. */
export function returnFocus(places: ReturnPlaces): void {
  focusFirstOf(placesIn(places).filter((place) => !isEmptyRoot(place)));
}
