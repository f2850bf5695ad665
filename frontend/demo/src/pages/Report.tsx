import { ErrorState } from 'cuelight';
import type { ReactElement } from 'react';
import { useLoaderData, useRevalidator, useRouteError } from 'react-router';
import type { CameraReport } from '../api/loadReport.ts';
import { PageHeader } from '../parts/PageHeader.tsx';

const header = <PageHeader title="Report" subtitle="Which cameras have been busiest." />;

export function Report(): ReactElement {
  const cameras = useLoaderData<CameraReport[]>().toSorted((a, b) => b.events.length - a.events.length);
  const most = Math.max(1, ...cameras.map(({ events }) => events.length));
  return (
    <div className="max-w-3xl">
      {header}
      <ul className="card divide-y divide-cue-border">
        {cameras.map(({ id, name, events }) => (
          <li key={id} className="grid grid-cols-[1fr_auto] gap-2.5 px-5 py-4">
            <span className="font-medium">{name}</span>
            <span className="text-cue-text-muted">
              {events.length === 1 ? '1 event' : `${events.length} events`}
            </span>
            <div className="col-span-full h-1.5 rounded-full bg-cue-fill">
              <div
                className="h-full rounded-full bg-cue-brand"
                style={{ width: `${(100 * events.length) / most}%` }}
              />
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ReportError(): ReactElement {
  const error = useRouteError();
  const { revalidate } = useRevalidator();
  return (
    <div className="max-w-3xl">
      {header}
      <ErrorState title="The report could not be loaded" error={error} onRetry={revalidate} />
    </div>
  );
}
