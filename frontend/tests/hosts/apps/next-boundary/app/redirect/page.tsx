import { AsyncBoundary } from 'cuelight';
import { redirect } from 'next/navigation';

async function Widget() {
  redirect('/');
}

export default function Page() {
  return (
    <AsyncBoundary>
      <Widget />
    </AsyncBoundary>
  );
}
