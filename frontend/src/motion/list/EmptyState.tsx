'use client';
import { isValidElement, useRef, type ReactElement, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../shared/useClientLayoutEffect.ts';
import { useEnterExit } from '../useEnterExit.ts';
import { fade } from '../variants.ts';

interface EmptyStateProps {
  shown: boolean;
  inTable: boolean;
  children: ReactNode;
  onDone: () => void;
}

/** What a list shows when it has no items. It gives up its height at once, and fades over the items that arrive. */
export function EmptyState({ shown, inTable, children, onDone }: EmptyStateProps): ReactElement {
  const ref = useRef<HTMLDivElement & HTMLTableSectionElement>(null);
  const cell = useRef<HTMLTableCellElement>(null);
  useEnterExit(ref, { shown, variant: fade, onDone });

  useClientLayoutEffect(() => {
    const head = cell.current?.closest('table')?.rows[0];
    if (head) cell.current!.colSpan = [...head.cells].reduce((columns, { colSpan }) => columns + colSpan, 0);
  });

  const content = <div className={shown ? undefined : 'cue:h-0'}>{children}</div>;
  if (!inTable) return <div ref={ref}>{content}</div>;
  return (
    <tbody ref={ref}>
      {isValidElement(children) && children.type === 'tr' ? (
        children
      ) : (
        <tr>
          <td ref={cell} className="cue:p-0">
            {content}
          </td>
        </tr>
      )}
    </tbody>
  );
}
