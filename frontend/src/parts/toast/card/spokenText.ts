import type { Toast } from '../types.ts';

/** The parts of a card that are read out: its words and its buttons, but not its count or its close button. */
export const spokenPartsIn = (card: Element): Element[] => [...card.querySelectorAll('[data-spoken]')];

/** The words of some parts as one line. They are read from the DOM, since content can be any node. */
export function spokenText(parts: Element[]): string {
  return parts
    .map((part) => part.textContent)
    .filter((text) => text !== '')
    .join(' ');
}

/** Whether a toast interrupts what a screen reader is saying. */
export const isUrgentToast = ({ type, priority }: Pick<Toast, 'type' | 'priority'>): boolean =>
  priority ? priority === 'high' : type === 'error';

/** Whether a toast follows work that is under way. Its words then change all the time, which is no news. */
export const isOngoingToast = ({ type, progress }: Toast): boolean =>
  type === 'loading' || progress !== undefined;
