import { AsyncBoundary } from 'cuelight';
import { notFound } from 'next/navigation';

async function Widget() {
  notFound();
}

export default function Page() {
  return (
    <AsyncBoundary>
      <Widget />
    </AsyncBoundary>
  );
}
