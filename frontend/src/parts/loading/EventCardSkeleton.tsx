import type { ReactElement } from 'react';
import { CardSkeleton, type CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** A thumbnail beside three lines; 98 px tall. */
export function EventCardSkeleton(props: CardSkeletonProps): ReactElement {
  return (
    <CardSkeleton name="event-card" {...props}>
      <div className="cue:flex cue:items-center cue:gap-[16px] cue:p-[16px]">
        <Skeleton variant="rectangular" width={96} height={64} />
        <div className="cue:min-w-0 cue:flex-1">
          <Skeleton width="45%" />
          <Skeleton width="70%" />
          <Skeleton width="25%" />
        </div>
      </div>
    </CardSkeleton>
  );
}
