import type { ReactElement } from 'react';
import { CardSkeleton, type CardSkeletonProps } from './CardSkeleton.tsx';
import { Skeleton } from './Skeleton.tsx';

/** Props of `ChartSkeleton`. */
export interface ChartSkeletonProps extends CardSkeletonProps {
  /** The whole card's height: pixels or a CSS length. Default 300. */
  height?: number | string;
}

// Fixed, so that server and browser draw the same.
const BAR_HEIGHTS = [35, 55, 45, 70, 60, 85, 50, 65, 95, 75, 55, 40];

/** A title over a bar chart. */
export function ChartSkeleton({ height = 300, ...props }: ChartSkeletonProps): ReactElement {
  return (
    <CardSkeleton name="chart" style={{ height, minHeight: height }} {...props}>
      <div className="cue:box-border cue:flex cue:h-full cue:flex-col cue:gap-[16px] cue:p-[16px]">
        <Skeleton width={140} />
        <div className="cue:flex cue:min-h-0 cue:flex-1 cue:items-end cue:gap-[6px]">
          {BAR_HEIGHTS.map((percent, index) => (
            <Skeleton key={index} variant="rectangular" height={`${percent}%`} />
          ))}
        </div>
      </div>
    </CardSkeleton>
  );
}
