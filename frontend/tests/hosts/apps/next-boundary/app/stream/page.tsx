import { EmptyState, StatsCardSkeleton } from 'cuelight';
import { ServerBoundary } from '../../clientParts';

/** It waits for the test's own server, and so for as long as the test likes. */
async function Cameras({ port }) {
  const response = await fetch(`http://127.0.0.1:${Number(port)}/0`, { cache: 'no-store' });
  if (!response.ok) throw new Error('The password hunter2 was refused');
  return <EmptyState title={await response.text()} />;
}

export default async function Stream({ searchParams }) {
  const { port } = await searchParams;
  return (
    <>
      <h1>Overview</h1>
      <ServerBoundary name="Cameras" delay={60_000} fallback={<StatsCardSkeleton animation="shimmer" />}>
        <Cameras port={port} />
      </ServerBoundary>
    </>
  );
}
