/** Puts an element where its running animations would have taken it. */
export function skipAnimations(element: Element): void {
  for (const animation of element.getAnimations?.() ?? []) animation.cancel();
}
