/** React Aria leaves an element with this attribute out of its focus trap, its `inert` and its press outside. */
export const ABOVE_REACT_ARIA = 'data-react-aria-top-layer';

/** Our modals, native ones and the fullscreen element, unless that is one which cannot show children. */
export const MODAL = '.cue-modal[open],:modal:not(video,iframe,canvas,img)';

/** Makes an element that modals, ours and other libraries', leave in reach. */
export function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.className = 'cue-layer';
  // Most modal libraries leave `aria-live` elements visible to screen readers.
  layer.setAttribute('aria-live', 'off');
  layer.setAttribute(ABOVE_REACT_ARIA, '');
  return layer;
}
