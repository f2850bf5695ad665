import type { ComponentType, ReactElement } from 'react';
import { pause, render, type Work } from './harness.ts';

export interface ListProps {
  items: number[];
}

/** Each prepend's animation ends before the next begins. */
const BETWEEN_PREPENDS_MS = 300;

export const renderRow = (item: number): ReactElement => (
  <div style={{ display: 'flex', gap: 12, height: 40, alignItems: 'center' }}>
    <b>{`Event ${item}`}</b>
    <span>Front door</span>
  </div>
);

function worksFor(List: ComponentType<ListProps>, length: number): Record<string, Work> {
  let items = Array.from({ length }, (_, index) => index);
  const draw = (next = items): void => render(<List items={(items = next)} />);
  const isShown = (): boolean => {
    const top = document.elementFromPoint(60, 30)?.closest('li');
    const isOpaque = !!top && getComputedStyle(top).opacity === '1';
    return (
      isOpaque &&
      top.textContent === `Event ${items[0]}Front door` &&
      document.querySelectorAll('li').length === items.length
    );
  };
  const rows = length.toLocaleString('en');
  return {
    [`mount ${rows}`]: { run: () => draw(), isShown },
    [`five prepends to ${rows}`]: {
      prepare: () => draw(),
      async run() {
        for (let count = 1; count <= 5; count++) {
          draw([-count, ...items]);
          if (count < 5) await pause(BETWEEN_PREPENDS_MS);
        }
      },
      isShown,
    },
    [`reverse ${rows}`]: { prepare: () => draw(), run: () => draw(items.toReversed()), isShown },
  };
}

/** Gives the page the same work for every list. */
export function offerListWorks(List: ComponentType<ListProps>): void {
  document.head.appendChild(document.createElement('style')).textContent =
    'ul { margin: 0; padding: 0; list-style: none }';
  window.works = { ...worksFor(List, 1000), ...worksFor(List, 10_000) };
}
