// Text, links and icons take no part in forms, ids, shortcuts or sound, so their picture needs nothing of `takePicture`.
import { keepInPlace } from './keepInPlace.ts';

const PLAIN_ELEMENT = 'div,span,p,a,b,strong,i,em,small,code,br,ul,ol,li,img,button,svg,svg *';
/** Ties to the rest of the page. Our own ids are never used twice. */
const TIE = '[id]:not([id^=cue-],svg *),[name],[form],[accesskey],[popover]';
const MORE_THAN_PLAIN = `:not(${PLAIN_ELEMENT}),${TIE}`;

/** Whether a node and all that is in it is such markup. */
export function isPlainMarkup(node: Node): boolean {
  return (
    !(node instanceof Element) || (!node.matches(MORE_THAN_PLAIN) && !node.querySelector(MORE_THAN_PLAIN))
  );
}

/** Call this just before the commit in which React removes plain markup from an inert parent. It stays until that goes. */
export function keepPlainMarkup(node: Node): void {
  keepInPlace(node, () => true);
  if (!(node instanceof Element)) return;
  // Testing tools go by this, and not by `inert`.
  node.setAttribute('aria-hidden', 'true');
  node.setAttribute('data-cue-picture', '');
}
