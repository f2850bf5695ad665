import type { ReactElement } from 'react';
import { CardSkeleton, type CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** An avatar beside two lines, over a row of tags; 118 px tall. */
export function EntityCardSkeleton(props: CardSkeletonProps): ReactElement {
  return (
    <CardSkeleton name="entity-card" {...props}>
      <div className="cue:grid cue:gap-[12px] cue:p-[16px]">
        <div className="cue:flex cue:items-center cue:gap-[12px]">
          <Skeleton variant="circular" width={48} />
          <div className="cue:min-w-0 cue:flex-1">
            <Skeleton width="60%" />
            <Skeleton width="40%" />
          </div>
        </div>
        <div className="cue:flex cue:gap-[6px]">
          <Skeleton variant="rectangular" width={64} height={24} />
          <Skeleton variant="rectangular" width={84} height={24} />
        </div>
      </div>
    </CardSkeleton>
  );
}
