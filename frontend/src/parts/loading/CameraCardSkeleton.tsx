import type { ReactElement } from 'react';
import { CardSkeleton, type CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** A 16:9 picture over two lines and a status; 74 px taller than its picture. */
export function CameraCardSkeleton(props: CardSkeletonProps): ReactElement {
  return (
    <CardSkeleton name="camera-card" {...props}>
      <Skeleton variant="rectangular" className="cue-skeleton-picture" />
      <div className="cue:flex cue:items-center cue:gap-[16px] cue:p-[16px]">
        <div className="cue:min-w-0 cue:flex-1">
          <Skeleton width="55%" />
          <Skeleton width="35%" />
        </div>
        <Skeleton variant="rectangular" width={56} height={24} />
      </div>
    </CardSkeleton>
  );
}
