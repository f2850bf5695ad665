import { AsyncBoundary, EventCardSkeleton, Loadable, Skeletonize } from 'cuelight';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CameraEvent, Overview as OverviewData } from '../../model.ts';
import { controls } from '../api/controls.ts';
import { useResource } from '../api/useResource.ts';
import { ActivityChart } from '../parts/ActivityChart.tsx';
import { EventCard } from '../parts/EventCard.tsx';
import { EventModal } from '../parts/EventModal.tsx';
import { PageHeader } from '../parts/PageHeader.tsx';
import { repeat } from '../parts/repeat.tsx';
import { SAMPLE_OVERVIEW } from '../parts/samples.ts';

function BrokenChart(): never {
  throw new TypeError('The demo controls have broken this chart.');
}

/** The chart, as a widget that the demo controls can break. A retry mends it. */
function ChartWidget({ eventsByHour }: Pick<OverviewData, 'eventsByHour'>): ReactElement {
  const { isChartBroken } = controls.use();
  return (
    <AsyncBoundary
      name="Events by hour"
      className="h-[300px] border-solid bg-cue-surface"
      resetKeys={[isChartBroken]}
      onRetry={() => controls.set({ isChartBroken: false })}
    >
      {isChartBroken ? <BrokenChart /> : <ActivityChart eventsByHour={eventsByHour} />}
    </AsyncBoundary>
  );
}

function Figures({ stats, chart }: Pick<OverviewData, 'stats'> & { chart: ReactNode }): ReactElement {
  return (
    <>
      {stats.map(({ label, value, note }) => (
        <article key={label} className="card grid gap-1.5 p-4">
          <h2 className="truncate text-cue-text-muted">{label}</h2>
          <p className="text-[28px] leading-8 font-semibold tracking-tight">{value}</p>
          <p className="truncate text-xs leading-5 text-cue-text-muted">{note}</p>
        </article>
      ))}
      <div className="col-span-full">{chart}</div>
    </>
  );
}

export default function Overview(): ReactElement {
  const [overview, overviewState] = useResource<OverviewData>('/overview');
  const [events, eventsState] = useResource<CameraEvent[]>('/events');
  const [opened, setOpened] = useState<CameraEvent>();
  return (
    <>
      <PageHeader title="Overview" subtitle="What your cameras saw today." />
      <Loadable
        {...overviewState}
        className="grid grid-cols-2 gap-4 lg:grid-cols-4"
        fallback={
          <Skeletonize loading data-testid="stats-card-skeleton">
            <Figures {...SAMPLE_OVERVIEW} chart={<ActivityChart {...SAMPLE_OVERVIEW} />} />
          </Skeletonize>
        }
      >
        {overview && <Figures {...overview} chart={<ChartWidget {...overview} />} />}
      </Loadable>
      <div className="mt-8 mb-3 flex items-baseline justify-between">
        <h2 className="text-base font-semibold">Latest events</h2>
        <Link to="/timeline" className="text-cue-text-muted underline-offset-4 hover:underline">
          See all
        </Link>
      </div>
      <Loadable
        {...eventsState}
        className="grid grid-cols-1 gap-4 lg:grid-cols-3"
        fallback={repeat(3, EventCardSkeleton)}
      >
        {events?.slice(0, 3).map((event) => (
          <EventCard key={event.id} event={event} onOpen={setOpened} />
        ))}
      </Loadable>
      <EventModal event={opened} onClose={() => setOpened(undefined)} />
    </>
  );
}
