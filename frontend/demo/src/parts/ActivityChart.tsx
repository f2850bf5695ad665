import type { ReactElement } from 'react';

export function ActivityChart({ eventsByHour }: { eventsByHour: number[] }): ReactElement {
  const peak = Math.max(...eventsByHour);
  const top = Math.ceil(peak / 4) * 4;
  return (
    <section className="card flex h-[300px] flex-col gap-5 p-4">
      <h2 className="font-semibold">Events by hour</h2>
      <div
        role="img"
        aria-label={`Events by hour. The busiest is ${eventsByHour.indexOf(peak)}:00, with ${peak}.`}
        className="grid flex-1 grid-cols-[auto_1fr] grid-rows-[1fr_auto] gap-x-3 gap-y-2 text-xs text-cue-text-muted tabular-nums"
      >
        <div className="-my-2 flex flex-col justify-between text-end">
          {[top, top / 2, 0].map((tick) => (
            <span key={tick}>{tick}</span>
          ))}
        </div>
        <div className="relative flex items-end gap-[3px] border-y border-cue-border sm:gap-1.5">
          <span className="absolute inset-x-0 top-1/2 border-t border-cue-border" />
          {eventsByHour.map((count, hour) => (
            <span
              key={hour}
              title={`${hour}:00, ${count} events`}
              className="relative flex-1 rounded-t-sm bg-cue-brand forced-color-adjust-none hover:brightness-110"
              style={{ height: `${(count / top) * 100}%` }}
            />
          ))}
        </div>
        <div className="col-start-2 grid grid-cols-4">
          {['00:00', '06:00', '12:00', '18:00'].map((hour) => (
            <span key={hour}>{hour}</span>
          ))}
        </div>
      </div>
    </section>
  );
}
