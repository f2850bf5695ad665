import type { ReactElement } from 'react';
import { CardSkeleton, type CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** A label, a large figure and a note; 118 px tall. */
export function StatsCardSkeleton(props: CardSkeletonProps): ReactElement {
  return (
    <CardSkeleton name="stats-card" {...props}>
      <div className="cue:grid cue:gap-[6px] cue:p-[16px]">
        <Skeleton width="50%" />
        <Skeleton variant="rectangular" width={72} height={32} />
        <Skeleton width="70%" />
      </div>
    </CardSkeleton>
  );
}
