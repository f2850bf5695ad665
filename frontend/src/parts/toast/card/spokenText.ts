/** The parts of a card that are read out: its words and its buttons, but not its count or its close button. */
export const spokenPartsIn = (card: Element): Element[] => [...card.querySelectorAll('[data-spoken]')];

/** The words of some parts as one line. They are read from the DOM, since content can be any node. */
export function spokenText(parts: Element[]): string {
  return parts
    .map((part) => part.textContent)
    .filter((text) => text !== '')
    .join(' ');
}
