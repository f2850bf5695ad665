import { AnimatedList, Loadable, Skeletonize } from 'cuelight';
import { ArrowDownUp, Upload } from 'lucide-react';
import { useState, type ChangeEvent, type ReactElement } from 'react';
import type { Entity } from '../../model.ts';
import { uploadPhoto } from '../api/uploadPhoto.ts';
import { useResource } from '../api/useResource.ts';
import { KINDS } from '../parts/kinds.ts';
import { PageHeader } from '../parts/PageHeader.tsx';
import { SAMPLE_ENTITIES } from '../parts/samples.ts';
import { timeAgo } from '../parts/timeAgo.ts';

function EntityCard({ name, kind, role, visits, lastSeen }: Entity): ReactElement {
  const { Icon, color } = KINDS[kind];
  return (
    <article className="card grid gap-3 p-4">
      <div className="flex items-center gap-3">
        <span
          className="grid size-12 place-items-center rounded-full"
          style={{ background: `${color}2b`, color: `color-mix(in srgb, ${color} 75%, var(--cue-text))` }}
        >
          <Icon size={22} />
        </span>
        <div>
          <h2 className="font-semibold">{name}</h2>
          <p className="text-cue-text-muted">Seen {timeAgo(lastSeen).toLowerCase()}</p>
        </div>
      </div>
      <div className="flex gap-1.5">
        <span className="tag">{role}</span>
        <span className="tag">{visits} visits</span>
      </div>
    </article>
  );
}

function Table({ entities }: { entities: Entity[] }): ReactElement {
  const [ascending, setAscending] = useState(false);
  return (
    <div className="card mt-4">
      <table className="w-full table-fixed [&_:is(td,th)]:truncate [&_:is(td,th)]:px-4 [&_:is(td,th)]:py-3 max-sm:[&_:is(td,th):nth-child(even)]:hidden [&_td]:border-t [&_td]:border-cue-border [&_th]:text-start [&_th]:font-medium">
        <caption className="sr-only">All entities</caption>
        <thead data-cue-skeleton="keep" className="text-cue-text-muted">
          <tr>
            <th>Name</th>
            <th>Usual camera</th>
            <th aria-sort={ascending ? 'ascending' : 'descending'}>
              <button
                type="button"
                className="flex cursor-pointer items-center gap-1.5 hover:text-cue-text"
                onClick={() => setAscending(!ascending)}
              >
                Visits <ArrowDownUp size={14} />
              </button>
            </th>
            <th>Last seen</th>
          </tr>
        </thead>
        <AnimatedList
          as="tbody"
          items={entities.toSorted((a, b) => (a.visits - b.visits) * (ascending ? 1 : -1))}
          keyExtractor={(entity) => entity.id}
          renderItem={({ name, usualCamera, visits, lastSeen }) => (
            <>
              <td className="font-medium">{name}</td>
              <td>{usualCamera}</td>
              <td className="tabular-nums">{visits}</td>
              <td className="text-cue-text-muted">{timeAgo(lastSeen)}</td>
            </>
          )}
        />
      </table>
    </div>
  );
}

function CardsAndTable({ entities }: { entities: Entity[] }): ReactElement {
  return (
    <>
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-3">
        {entities.slice(0, 3).map((entity) => (
          <EntityCard key={entity.id} {...entity} />
        ))}
      </div>
      <Table entities={entities} />
    </>
  );
}

function upload({ target }: ChangeEvent<HTMLInputElement>): void {
  for (const file of target.files ?? []) void uploadPhoto(file);
  target.value = '';
}

export default function Entities(): ReactElement {
  const [entities, state] = useResource<Entity[]>('/entities');
  return (
    <>
      <PageHeader title="Entities" subtitle="Who and what your cameras recognise.">
        <label className="button button-primary outline-offset-2 outline-cue-focus has-focus-visible:outline-2">
          <Upload size={16} /> Add photos
          <input type="file" multiple accept="image/*" className="sr-only" onChange={upload} />
        </label>
      </PageHeader>
      <Loadable
        {...state}
        fallback={
          <Skeletonize loading animation="shimmer" data-testid="entity-card-skeleton">
            <CardsAndTable entities={SAMPLE_ENTITIES} />
          </Skeletonize>
        }
      >
        {entities && <CardsAndTable entities={entities} />}
      </Loadable>
    </>
  );
}
