/** A line's descenders can reach this far out of its box, with nothing to scroll to. */
const SLACK_PX = 2;

/**
 * Marks each of these cards, and the box of words in it, if it is too tall for the window and has to scroll. A finger
 * then scrolls it instead of swiping, and a keyboard can reach it.
 */
export function markScrollingParts(cards: HTMLElement[]): void {
  const contents = cards.flatMap((card) => [...card.querySelectorAll<HTMLElement>('.cue-toast-content')]);
  const scrolling = [...cards, ...contents].filter(
    (part) => part.scrollHeight > part.clientHeight + SLACK_PX,
  );

  for (const card of cards) {
    // A custom card may let something hang out on purpose. Only its greatest height is a reason to scroll.
    const isAtItsTallest = (): boolean => card.offsetHeight >= parseInt(getComputedStyle(card).maxHeight);
    card.toggleAttribute('data-scrolls', scrolling.includes(card) && isAtItsTallest());
  }
  for (const content of contents) {
    const scrolls = scrolling.includes(content);
    content.toggleAttribute('data-scrolls', scrolls);
    if (scrolls) content.tabIndex = 0;
    else content.removeAttribute('tabindex');
  }
}
