import { isBodyOverflowForWindow } from '../../../base/dom/scrollerOf.ts';

// These set attributes rather than inline styles, which another library's lock could save and put back.

/** Stops the page from scrolling, and keeps its scrollbar's room so that nothing shifts. */
export function lockScroll(): void {
  const { documentElement: root, body } = document;
  const hasScrollbar = innerWidth > root.clientWidth;
  // Where the window takes its overflow from the body, locking the root would unstick sticky elements.
  const scroller = isBodyOverflowForWindow(document) ? body : root;
  root.toggleAttribute('data-cue-gutter', hasScrollbar);
  scroller.setAttribute('data-cue-locked', '');
}

/** Lets the page scroll again. */
export function unlockScroll(): void {
  const { documentElement: root, body } = document;
  root.removeAttribute('data-cue-gutter');
  for (const element of [root, body]) element.removeAttribute('data-cue-locked');
}
