import { focusedIn } from '../../../base/focus/focusedIn.ts';
import type { AnimatedModalProps } from '../props.ts';

/** Matches what could be a tab stop. */
export const CONTROL =
  ':is(a[href],button,input,select,textarea,summary,iframe,[contenteditable],[controls],[tabindex]):not([tabindex="-1"],.cue-modal-edge)';

/** Focuses an element, and says whether it took focus. Trying is surer than working out whether it would. */
export function tryFocus(element: Element | null | undefined, options?: FocusOptions): boolean {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return false;
  element.focus(options);
  return focusedIn(element) !== undefined;
}

/** Focuses the first or the last tab stop in these containers, and says whether there was one. */
export function focusTabStop(which: 'first' | 'last', ...containers: Element[]): boolean {
  const stops = containers.flatMap((container) =>
    container.matches('iframe') ? container : [...container.querySelectorAll(CONTROL)],
  );
  if (which === 'last') stops.reverse();
  return stops.some((stop) => tryFocus(stop));
}

/** Puts focus on `initialFocus` or, if it is not in the panel already, on the first control or the panel itself. */
export function focusInside(panel: HTMLElement, initialFocus: AnimatedModalProps['initialFocus']): void {
  tryFocus(typeof initialFocus === 'string' ? panel.querySelector(initialFocus) : initialFocus?.current);
  const isOnControl = panel !== document.activeElement && panel.contains(document.activeElement);
  if (isOnControl) return;

  // A control at the foot of tall content would open it scrolled past its start.
  const { scrollTop } = panel;
  const foundControlInView = focusTabStop('first', panel) && panel.scrollTop === scrollTop;
  if (!foundControlInView) panel.focus();
  panel.scrollTop = scrollTop;
}
