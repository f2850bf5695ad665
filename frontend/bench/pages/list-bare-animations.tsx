import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { offerListWorks, renderRow, type ListProps } from './listWorks.tsx';

// The floor for our list: the same animations of the same rows, with no library and nothing measured.

const ROWS_IN_VIEW = 20;
const DURATION_MS = 200;
const STAGGER_MS = 400;

function enterInTurn(rows: Element[]): void {
  const duration = STAGGER_MS + DURATION_MS;
  rows.forEach((row, index) => {
    const start = (index / (rows.length - 1)) * STAGGER_MS;
    const offset = [0, start / duration, (start + DURATION_MS) / duration, 1];
    row.animate({ opacity: [0, 0, 1, 1], offset }, duration);
  });
}

function makeRoomForFirst([first, ...others]: Element[]): void {
  first?.animate({ opacity: [0, 1] }, DURATION_MS);
  for (const row of others) row.animate({ translate: ['0 -40px', '0 0'] }, DURATION_MS);
}

function List({ items }: ListProps): ReactElement {
  const ref = useRef<HTMLUListElement>(null);
  const lastLength = useRef(0);

  useLayoutEffect(() => {
    const rows = [...(ref.current?.children ?? [])].slice(0, ROWS_IN_VIEW);
    const isPrepend = items.length === lastLength.current + 1;
    lastLength.current = items.length;
    if (isPrepend) makeRoomForFirst(rows);
    else enterInTurn(rows);
  });

  return (
    <ul ref={ref}>
      {items.map((item) => (
        <li key={item}>{renderRow(item)}</li>
      ))}
    </ul>
  );
}

offerListWorks(List);
