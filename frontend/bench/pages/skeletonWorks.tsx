import type { ComponentType, ReactNode } from 'react';
import { render, type Work } from './harness.ts';
import { renderRow } from './listWorks.tsx';

/** What goes around the rows. */
type Wrapper = ComponentType<{ children: ReactNode }>;

function workFor(Wrapper: Wrapper, length: number, isDrawn: (row: Element) => boolean): Record<string, Work> {
  const items = Array.from({ length }, (_, index) => index);
  const run = (): void =>
    render(
      <Wrapper>
        <ul style={{ margin: 0, padding: 0, listStyle: 'none' }}>
          {items.map((item) => (
            <li key={item}>{renderRow(item)}</li>
          ))}
        </ul>
      </Wrapper>,
    );
  const isShown = (): boolean => {
    const rows = [...document.querySelectorAll('li')];
    return rows.length === length && rows.slice(0, 20).every(isDrawn);
  };
  return { [`skeletonize ${length.toLocaleString('en')}`]: { run, isShown } };
}

/** Gives the page the work of mounting rows, with a skeleton around them or without. */
export function offerSkeletonWorks(Wrapper: Wrapper, isDrawn: (row: Element) => boolean): void {
  window.works = { ...workFor(Wrapper, 1000, isDrawn), ...workFor(Wrapper, 10_000, isDrawn) };
}
