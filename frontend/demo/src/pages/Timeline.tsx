import { AnimatedList, announce, EmptyState, EventCardSkeleton, Loadable, toast } from 'cuelight';
import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { CameraEvent, EventKind } from '../../model.ts';
import { bridgedFetch, queryClient, requestHeaders } from '../api/clients.ts';
import { useResource } from '../api/useResource.ts';
import { Choice } from '../parts/Choice.tsx';
import { EventCard } from '../parts/EventCard.tsx';
import { EventModal } from '../parts/EventModal.tsx';
import { KINDS } from '../parts/kinds.ts';
import { PageHeader } from '../parts/PageHeader.tsx';
import { repeat } from '../parts/repeat.tsx';

type Filter = EventKind | 'all';

const FILTERS = { all: 'All', person: 'People', vehicle: 'Vehicles', animal: 'Animals', package: 'Parcels' };

export default function Timeline(): ReactElement {
  const [events, state] = useResource<CameraEvent[]>('/events');
  const [filter, setFilter] = useState<Filter>('all');
  const [deleted, setDeleted] = useState<number[]>([]);
  const [opened, setOpened] = useState<CameraEvent>();

  const eventsOf = (shown: Filter): CameraEvent[] | undefined =>
    events?.filter(({ id, kind }) => !deleted.includes(id) && (shown === 'all' || kind === shown));

  function changeFilter(next: Filter): void {
    setFilter(next);
    // The list changes in silence, far from the control that has focus.
    const count = eventsOf(next)?.length;
    if (count !== undefined) announce(count === 1 ? '1 event' : `${count} events`);
  }

  function remove({ id, summary }: CameraEvent): void {
    const restore = (): void => setDeleted((ids) => ids.filter((other) => other !== id));
    setDeleted((ids) => [...ids, id]);
    toast.undoable('Event deleted', {
      description: summary,
      duration: 6000,
      showCountdown: true,
      onUndo: restore,
      async onCommit() {
        // `keepalive`, because leaving the page commits too.
        const reply = await bridgedFetch(`/api/events/${id}`, {
          method: 'DELETE',
          headers: requestHeaders(),
          keepalive: true,
        }).catch(() => undefined);
        if (reply?.ok) await queryClient.invalidateQueries({ queryKey: ['/events'] });
        else restore();
      },
    });
  }

  return (
    <>
      <PageHeader title="Timeline" subtitle="New events appear as they happen.">
        <Choice label="Show" value={filter} options={FILTERS} onChange={changeFilter} />
      </PageHeader>
      <Loadable {...state} fallback={<div className="grid gap-3">{repeat(8, EventCardSkeleton)}</div>}>
        <AnimatedList
          aria-label="Events"
          className="grid grid-cols-1 gap-3"
          variant="slideIn"
          live="start"
          newItemsLabel={(count) => (count === 1 ? '1 new event' : `${count} new events`)}
          items={eventsOf(filter)}
          keyExtractor={(event) => event.id}
          emptyState={
            <EmptyState
              className="card"
              title="No events of this kind"
              description="New ones appear here as they happen."
            />
          }
          renderItem={(event) => (
            <EventCard event={event} onOpen={setOpened}>
              <span className="tag max-sm:hidden">
                <span className="size-1.5 rounded-full" style={{ background: KINDS[event.kind].color }} />
                {KINDS[event.kind].label}
              </span>
              <button
                type="button"
                className="icon-button relative max-sm:-mx-2"
                aria-label={`Delete “${event.summary}”`}
                onClick={() => remove(event)}
              >
                <Trash2 size={17} />
              </button>
            </EventCard>
          )}
        />
      </Loadable>
      <EventModal event={opened} onClose={() => setOpened(undefined)} />
    </>
  );
}
