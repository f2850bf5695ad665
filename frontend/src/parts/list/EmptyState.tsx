'use client';
import { isValidElement, useEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { fade } from '../../base/motion/variants.ts';
import { Presence } from '../../base/picture/Presence.tsx';
import { joinText } from '../../base/react/joinText.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { warn } from '../../base/report/warn.ts';

/** A `div`, or in a table a `tbody`. One ref serves both. */
export type EmptyStateElement = HTMLDivElement & HTMLTableSectionElement;

interface EmptyStateProps {
  shown: boolean;
  inTable: boolean;
  elementRef: RefObject<EmptyStateElement | null>;
  children: ReactNode;
}

/** A row with one cell, which spans as many columns as the table's first row has. */
function SpanningRow({ children }: { children: ReactNode }): ReactElement {
  const cellRef = useRef<HTMLTableCellElement>(null);

  useClientLayoutEffect(() => {
    const cell = cellRef.current;
    const firstRow = cell?.closest('table')?.rows[0];
    if (!cell || !firstRow) return;
    cell.colSpan = [...firstRow.cells].reduce((columns, { colSpan }) => columns + colSpan, 0);
  });

  // Only the DOM can tell that a component, such as a kit's `TableRow`, renders a row.
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && cellRef.current?.querySelector(':scope > div > tr')) {
      warn(
        "AnimatedList put emptyState in a cell, but it renders a row. Pass only the cell's content, or a plain <tr> around your cells.",
      );
    }
  }, []);

  return (
    <tr>
      <td ref={cellRef} className="cue:p-0">
        <div>{joinText(children)}</div>
      </td>
    </tr>
  );
}

/**
 * What a list shows when it has no items. It gives up its height at once, and fades over the items that arrive. A table
 * row cannot give up its height, so there it has no exit.
 */
export function EmptyState({ shown, inTable, elementRef, children }: EmptyStateProps): ReactElement {
  const isRow = isValidElement(children) && children.type === 'tr';
  return (
    <Presence shown={shown} elementRef={elementRef} variant={fade} hasExit={!inTable}>
      {inTable ? (
        <tbody ref={elementRef} className="cue-list-empty">
          {isRow ? children : <SpanningRow>{children}</SpanningRow>}
        </tbody>
      ) : (
        <div ref={elementRef} className="cue-list-empty">
          <div>{joinText(children)}</div>
        </div>
      )}
    </Presence>
  );
}
