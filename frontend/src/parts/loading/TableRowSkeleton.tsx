import type { ReactElement } from 'react';
import type { CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** Props of `TableRowSkeleton`. The classes and the test id go on each row. */
export interface TableRowSkeletonProps extends CardSkeletonProps {
  /** Cells in a row. Default 4. */
  columns?: number;
  /** How many rows. Default 1. */
  rows?: number;
}

const WIDTHS = ['75%', '50%', '65%', '40%', '60%'];

/** Real table rows, for use inside a `tbody`. Your table's own cell styles give them their size. */
export function TableRowSkeleton({
  columns = 4,
  rows = 1,
  animation,
  className,
  'data-testid': testId = 'table-row-skeleton',
}: TableRowSkeletonProps): ReactElement {
  return (
    <>
      {Array.from({ length: rows }, (_, row) => (
        <tr key={row} aria-hidden data-testid={testId} className={className}>
          {Array.from({ length: columns }, (_, column) => (
            <td key={column} className="cue-skeleton-cell">
              <Skeleton width={WIDTHS[(row + column) % WIDTHS.length]} animation={animation} />
            </td>
          ))}
        </tr>
      ))}
    </>
  );
}
